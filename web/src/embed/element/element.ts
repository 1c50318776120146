import { emitted, type Handshake, type HostSettings, handshakeType } from '../protocol';
import type { OrielElement, OrielFilters } from './types';

// This file runs in other people's pages, as /embed.js. It must stay under 5 kB and import no library.

const script = document.currentScript;
const server = new URL('.', script instanceof HTMLScriptElement ? script.src : location.href);
const tokenTimeout = 30_000;
const patience = 10_000;
const longestRetry = 30_000;

class Embed extends HTMLElement implements OrielElement {
  static observedAttributes = 'embed chart url-params token-url filters theme accent locale time-zone hide title'.split(
    ' ',
  );

  #frame?: HTMLIFrameElement;
  #port?: MessagePort;
  #source: OrielElement['getToken'];
  #filters: OrielFilters = {};
  #named: string[] = [];
  #token?: string;
  #hasFailed = false;
  /** The host has named another source of tokens, so what is on screen may be another viewer's. */
  #isNewSource = true;
  /** Counts requests for a token, so that a slow answer cannot replace a later one. */
  #request = 0;

  constructor() {
    super();
    // A host may have set this before the script ran, which hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'getToken');
    Reflect.deleteProperty(this, 'getToken');
    this.#source = early?.value;
    const root = this.attachShadow({ mode: 'open' });
    const style = new CSSStyleSheet();
    style.replaceSync(':host{display:block}:host([hidden]){display:none}iframe{display:block;width:100%;border:0}');
    root.adoptedStyleSheets = [style];
  }

  get getToken() {
    return this.#source;
  }

  set getToken(source) {
    this.#source = source;
    this.#isNewSource = true;
    this.#renew();
  }

  setFilters(filters: OrielFilters) {
    Object.assign(this.#filters, filters);
    this.#send('setFilters', { filters });
  }

  connectedCallback() {
    const frame = document.createElement('iframe');
    const query = new URLSearchParams(this.#json('url-params'));
    frame.src = new URL(`embedded/${encodeURIComponent(this.#text('embed') ?? '')}?${query}`, server).href;
    frame.title = this.title || 'Dashboard';
    frame.allow = 'fullscreen; clipboard-write';
    frame.style.height = '360px';
    frame.onload = () => this.#connect(frame);
    this.#port = undefined;
    this.#isNewSource = true;
    this.#frame = frame;
    this.shadowRoot?.replaceChildren(frame);
    this.#renew();
  }

  disconnectedCallback() {
    this.#port?.close();
    this.#frame = this.#port = undefined;
    this.#request++;
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null) {
    if (name === 'filters') {
      // A filter that the attribute no longer names goes back to its default.
      const dropped = Object.fromEntries(this.#named.map((key) => [key, undefined]));
      const filters = this.#json(name);
      this.#named = Object.keys(filters);
      this.setFilters({ ...dropped, ...filters });
    } else if (this.#frame && old !== value) {
      if (['embed', 'chart', 'url-params'].includes(name)) {
        this.connectedCallback();
      } else if (name === 'token-url') {
        this.#isNewSource = true;
        this.#renew();
      } else {
        this.#frame.title = this.title || this.#frame.title;
        this.#send('configure', this.#settings());
      }
    }
  }

  #connect(frame: HTMLIFrameElement) {
    const { port1, port2 } = new MessageChannel();
    const oriel = { ...this.#settings(), filters: this.#filters };
    const handshake: Handshake = { type: handshakeType, handshake: 'port transfer', oriel };
    // A frame that was refused, or is not Oriel's, still fires load and then says nothing.
    const silence = setTimeout(
      () => this.#fail('The frame does not answer. Check the embed id and its allowed domains.'),
      patience,
    );
    port1.onmessage = ({ data: { method, args } }) => {
      clearTimeout(silence);
      if (method === 'resize') {
        frame.style.height = `${args}px`;
      } else if (method === 'renewToken') {
        this.#renew();
      } else if (method?.startsWith('oriel-')) {
        this.#raise(method, args);
      }
    };
    frame.contentWindow?.postMessage(handshake, server.origin, [port2]);
    this.#port = port1;
    this.#sendToken();
  }

  #renew() {
    this.#token = undefined;
    this.#hasFailed = false;
    void this.#fetchToken(++this.#request, 1000);
  }

  async #fetchToken(request: number, retry: number) {
    const url = this.#text('token-url');
    const source = this.#source ?? (url && (() => fetchToken(url)));
    if (!this.#frame || request !== this.#request) {
      return;
    }
    try {
      // Without a source it waits, since the host may be about to set one.
      const token = await (source
        ? Promise.race([source(), failAfter(tokenTimeout, 'it took over 30 seconds')])
        : failAfter(patience, 'set the attribute token-url, or the property getToken'));
      if (typeof token !== 'string' || !/^[\w-]+\.[\w-]+\.[\w-]*$/.test(token)) {
        throw new Error(`${this.#source ? 'getToken' : url} gave something that is not a token`);
      }
      if (request === this.#request) {
        this.#token = token;
        this.#isNewSource = false;
        this.#sendToken();
      }
    } catch (error) {
      if (request === this.#request) {
        this.#hasFailed = true;
        this.#fail(`No guest token: ${error instanceof Error ? error.message : error}`);
        this.#sendToken();
        if (source) {
          setTimeout(() => this.#fetchToken(request, Math.min(retry * 2, longestRetry)), retry);
        }
      }
    }
  }

  #sendToken() {
    if (this.#token) {
      this.#send('guestToken', { guestToken: this.#token });
    } else if (this.#hasFailed && this.#isNewSource) {
      this.#send('noToken', {});
    }
  }

  #settings(): HostSettings {
    const [theme, accent, locale, timeZone, hide] = ['theme', 'accent', 'locale', 'time-zone', 'hide'].map(
      this.#text,
      this,
    );
    const chart = this.localName === 'oriel-chart' ? (this.#text('chart') ?? '') : undefined;
    return { chart, theme, accent, locale, timeZone, hide };
  }

  #text(name: string) {
    return this.getAttribute(name) ?? undefined;
  }

  #json(name: string) {
    try {
      return JSON.parse(this.#text(name) || '{}') ?? {};
    } catch {
      this.#fail(`The attribute ${name} is not JSON.`);
      return {};
    }
  }

  #send(method: string, args: unknown) {
    this.#port?.postMessage(emitted(method, args));
  }

  #fail(message: string) {
    console.error(`Oriel: ${message}`);
    this.#raise('oriel-error', { message });
  }

  #raise(name: string, detail: unknown) {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }
}

const failAfter = (delay: number, reason: string) =>
  new Promise<never>((_, reject) => setTimeout(reject, delay, reason));

/** The answer is the token as text, or JSON with a `token`, as Superset's own route gives. */
async function fetchToken(url: string): Promise<string> {
  const response = await fetch(url, { cache: 'no-store' });
  const text = (await response.text()).trim();
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}`);
  }
  const body = /^["{]/.test(text) ? JSON.parse(text) : text;
  return body.token ?? body;
}

for (const name of ['oriel-dashboard', 'oriel-chart']) {
  if (!customElements.get(name)) {
    customElements.define(name, class extends Embed {});
  }
}
