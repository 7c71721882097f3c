// An application needs no browser code. This is here only to show the hooks that it can have.

function log(text: string): void {
  document
    .querySelector("#hook-log")
    ?.append(Object.assign(document.createElement("li"), { textContent: text }));
}

for (const name of ["load", "changed", "calculated", "submitted"]) {
  document.addEventListener(`daybook:${name}`, (event) => {
    const { data } = (event as CustomEvent).detail;
    if (data && (event.target as Element).closest("#example-submit")) log(`${name}: ${data}`);
  });
}

document.addEventListener("daybook:galleryAnswer", (event) => {
  document.querySelector("#browser-answer")?.replaceChildren(JSON.stringify((event as CustomEvent).detail));
});

document.addEventListener("daybook:push", (event) => {
  const { channel, data } = (event as CustomEvent).detail;
  if (channel === "galleryShout") document.querySelector("#heard")?.append(`${data}. `);
});
