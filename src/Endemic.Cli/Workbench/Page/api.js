import { language, say } from "./words.js";

/** The server could not be reached, as opposed to its refusing something. */
export class Offline extends Error {}

/** @param {unknown} failure */
export const reasonOf = (failure) => (failure instanceof Error ? failure.message : String(failure));

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body] A file as it is, and anything else as JSON.
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} JSON, or a Blob. A problem that the server reports is thrown.
 */
export async function call(method, path, body, signal) {
  const address = new URL(`api/${path}`, location.href);
  address.searchParams.set("lang", language());
  const answer = await fetch(address, { method, signal, body: body instanceof Blob ? body : JSON.stringify(body) })
    .then((response) => (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob()))
    .catch(() => Promise.reject(new Offline(say("offline"))));
  if (answer.problem) throw new Error(answer.problem);
  return answer;
}

/** Asks one kind of question, of which only the latest matters. */
export class Lane {
  /** A request younger than this may finish. Cancelling every one would show nothing for as long as a slider moves. */
  static #patience = 200;
  static #retry = 2000;

  #path;
  #listener;
  /** @type {object | null} */
  #wanted = null;
  /** @type {{abort: AbortController, since: number} | null} */
  #running = null;
  #timer = 0;

  /**
   * @param {string} path
   * @param {(answer: any, isLatest: boolean) => void} listener Is given the answer, or an Error.
   */
  constructor(path, listener) {
    this.#path = path;
    this.#listener = listener;
  }

  /** @param {object} question */
  ask(question) {
    this.#wanted = question;
    clearTimeout(this.#timer);
    if (this.#running) {
      this.#timer = setTimeout(() => this.#send(), this.#running.since + Lane.#patience - performance.now());
    } else {
      this.#send();
    }
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#running?.abort.abort();
    this.#running = null;
    this.#wanted = null;
  }

  async #send() {
    const question = this.#wanted;
    if (!question) return;
    this.cancel();
    const running = { abort: new AbortController(), since: performance.now() };
    this.#running = running;
    const answer = await call("POST", this.#path, question, running.abort.signal).catch((failure) => failure);
    if (this.#running !== running) return;
    this.#running = null;
    const isLatest = !this.#wanted;
    if (answer instanceof Offline && isLatest) this.#timer = setTimeout(() => this.ask(question), Lane.#retry);
    this.#send();
    this.#listener(answer, isLatest);
  }
}
