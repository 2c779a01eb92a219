export interface Answer {
  status: number;
  headers: Headers;
  body: any;
}

export type Api = ReturnType<typeof apiClient>;

/**
 * Calls the API. Paths are under /api/v1 unless they start with /api or are whole URLs.
 * `send` returns any answer; the verbs return the body and throw on a refusal.
 */
export function apiClient(url: string, defaults: Record<string, string> = {}) {
  async function send(method: string, path: string, body?: unknown, headers = {}): Promise<Answer> {
    const raw = typeof body === "string" || body instanceof Uint8Array;
    const response = await fetch(new URL(/^(\/api\/|http)/.test(path) ? path : `/api/v1${path}`, url), {
      method,
      headers: { "content-type": "application/json", ...defaults, ...headers },
      body: raw ? (body as BodyInit) : JSON.stringify(body),
      redirect: "manual",
    });
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  const verb = (method: string) => async (path: string, body?: unknown) => {
    const answer = await send(method, path, body);
    if (answer.status >= 300)
      throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  };

  return {
    send,
    get: verb("GET"),
    post: verb("POST"),
    put: verb("PUT"),
    patch: verb("PATCH"),
    delete: verb("DELETE"),
  };
}

export function bearer(key: string) {
  return { authorization: `Bearer ${key}` };
}

export const ADMIN = { name: "Test Admin", email: "admin@example.com", password: "correct horse battery" };
