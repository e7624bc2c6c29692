/** The code that applies a generated client's `formats`. A document that is all JSON needs none of it. */
export const formatWrapper = `
interface Format {
  parseAs?: "text" | "blob";
  contentType?: string;
  querySerializer?: ClientOptions["querySerializer"];
}

type Init = Pick<ClientOptions, "bodySerializer"> & { body?: unknown; headers?: object; params?: { header?: object } };

/** Gives each call its operation's format, unless the call or the client chooses another. */
function withFormats(client: Client<paths>, options: Partial<ClientOptions>): Client<paths> {
  const send = client.request as unknown as (method: string, path: string, init: object) => unknown;
  const request = (method: string, path: string, init: Init = {}) => {
    const { parseAs, contentType, querySerializer } = formats[\`\${method.toUpperCase()} \${path}\`] ?? {};
    const isChosen = init.bodySerializer ?? options.bodySerializer;
    return send(method, path, {
      ...(parseAs && { parseAs }),
      ...(querySerializer && !options.querySerializer && { querySerializer }),
      ...init,
      ...(contentType && init.body !== undefined && !isChosen && encode(init, contentType)),
    });
  };
  const methods = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];
  const verbs = methods.map((method) => [method, (path: string, init?: Init) => request(method, path, init)]);
  return { ...client, ...Object.fromEntries(verbs), request };
}

function encode({ body, headers, params }: Init, type: string): Init {
  const hasType = body instanceof Blob ? body.type !== "" : body instanceof FormData || body instanceof URLSearchParams;
  if (hasType || new Headers(headers as Headers).has("content-type")) return {};
  const isForm = type === "multipart/form-data" || type === "application/x-www-form-urlencoded";
  if (!isForm || typeof body !== "object" || body === null) {
    return { params: { ...params, header: { "content-type": type, ...params?.header } } };
  }
  const form = type === "multipart/form-data" ? new FormData() : new URLSearchParams();
  for (const [name, field] of Object.entries(body)) {
    for (const value of [field].flat()) {
      if (value === undefined || value === null) continue;
      form.append(name, typeof value === "object" && !(value instanceof Blob) ? JSON.stringify(value) : value);
    }
  }
  return { body: form };
}
`;
