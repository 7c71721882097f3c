import { atEnd } from "./clean-up.ts";
import { PASSWORD } from "./site.ts";

// For a server that is a process of its own, and so is known only by its address.

const ADMIN = { company: "DEMO", username: "admin", password: PASSWORD };

export async function apiAt(url) {
  const { token } = await (
    await fetch(`${url}/api/login`, { method: "POST", body: JSON.stringify(ADMIN) })
  ).json();
  async function api(method, path, body, headers = {}) {
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, ...headers },
      body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  return Object.assign(api, { token });
}

export async function cookieAt(url) {
  const response = await fetch(`${url}/login`, {
    method: "POST",
    body: new URLSearchParams(ADMIN),
    redirect: "manual",
  });
  return response.headers.get("Set-Cookie").split(";")[0];
}

/** Opens a page's socket, and returns the growing list of what it hears. */
export async function socketAt(url) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/push`, {
    headers: { Cookie: await cookieAt(url), Origin: url },
  });
  const heard = [];
  atEnd(() => socket.close());
  await new Promise((resolve) => {
    socket.onmessage = ({ data }) => resolve(heard.push(JSON.parse(data)));
    socket.onclose = () => resolve(Object.assign(heard, { isClosed: true }));
  });
  return heard;
}
