/**
 * Files carried in viewdata frames, as the Council for Educational Technology recommended in 1981 and 1986.
 *
 * <p>A file is coded in printable characters, with {@code |} introducing escapes, and cut into blocks that each end
 * with a checksum. A header frame gives its name and length. {@link org.tipring.videotex.telesoftware.Packer} makes the
 * frames, {@link org.tipring.videotex.telesoftware.Unpacker} reads frames that were saved, and {@link
 * org.tipring.videotex.telesoftware.Downloader} fetches them from a service. A file is handed over whole or not at all.
 *
 * <pre>{@code
 * SortedMap<FrameId, Frame> frames = Packer.DEFAULT.pack(new TelesoftwareFile("SORT.BAS", program), new FrameId(100, 'a'));
 * List<Outcome> files = Unpacker.unpack(savedFrames, LineEnd.CR);
 * }</pre>
 */
package org.tipring.videotex.telesoftware;
