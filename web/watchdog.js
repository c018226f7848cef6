// Tells the reader when the WebAssembly fails to load or stops, which the app itself cannot do.
(() => {
  const NOTICE_ID = "failure";

  /** @returns {void} */
  function report() {
    if (document.getElementById(NOTICE_ID)) return;
    const loading = document.querySelector("#app > .loading");
    const notice = document.createElement("div");
    notice.id = NOTICE_ID;
    notice.className = "message error";
    notice.setAttribute("role", "alert");

    const text = document.createElement("p");
    text.textContent = loading
      ? "Twiddle could not load. Check the connection, and that this browser allows WebAssembly. Your link is kept:"
      : "Twiddle has stopped because of a fault of its own. Your problem and step are kept in this link:";
    const link = document.createElement("code");
    link.textContent = location.href;
    const reload = document.createElement("button");
    reload.textContent = "Reload";
    reload.addEventListener("click", () => location.reload());

    notice.append(text, link, reload);
    loading?.remove();
    document.body.prepend(notice);
  }

  addEventListener(
    "error",
    (event) => {
      const isOwnException = event.error && !/^(chrome|moz|safari-web)-extension:/.test(event.filename);
      if (isOwnException) report();
    },
    true,
  );
  addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof WebAssembly.RuntimeError || document.querySelector("#app > .loading")) report();
  });
})();
