// Talks to the server, about the project and target that are chosen.

const token = new URLSearchParams(location.search).get("token") ?? "";
export const chosen = { folder: "", project: "", target: "" };

const address = (route, query = {}) => `/api/${route}?${new URLSearchParams({ ...chosen, ...query })}`;

// The values go as JSON, unless there is a body of another kind or can be none.
export async function request(method, route, values = {}, body = undefined) {
  const inQuery = method === "GET" || body !== undefined;
  const response = await fetch(address(route, inQuery ? values : {}), {
    method,
    headers: { Authorization: `Bearer ${token}` },
    body: inQuery ? body : JSON.stringify(values),
  }).catch(() => {
    throw new Error("The server does not answer. Is fstmorph serve still running?");
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ error: response.statusText }));
  throw Object.assign(new Error(answer.error), { status: response.status });
}

export async function call(...parts) {
  const response = await request(...parts);
  return response.json();
}
