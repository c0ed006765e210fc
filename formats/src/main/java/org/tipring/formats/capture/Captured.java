package org.tipring.formats.capture;

import java.time.Duration;
import org.tipring.modem.rtp.RtpPacket;

/** An RTP packet, with when it was captured. */
record Captured(Duration time, RtpPacket rtp) {}
