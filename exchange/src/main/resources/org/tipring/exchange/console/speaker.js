// Plays the line as it comes: 16-bit samples at 8 kHz.

const RATE = 8000;
const LEAD_SECONDS = 0.15;
const VOLUME = 0.4;

export class Speaker {
  #context = null;
  #next = 0;

  /** A browser allows sound only in answer to a click, so this is called when the user dials. */
  start() {
    this.stop();
    this.#context = new AudioContext({ sampleRate: RATE });
    this.#next = 0;
  }

  play(samples) {
    if (this.#context?.state !== 'running') return;
    const buffer = this.#context.createBuffer(1, samples.length, RATE);
    buffer.copyToChannel(Float32Array.from(samples, (sample) => (VOLUME * sample) / 32768), 0);
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.connect(this.#context.destination);
    if (this.#next < this.#context.currentTime) this.#next = this.#context.currentTime + LEAD_SECONDS;
    source.start(this.#next);
    this.#next += buffer.duration;
  }

  stop() {
    this.#context?.close();
    this.#context = null;
  }
}
