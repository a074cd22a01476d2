// Opens a figure's trace in a panel. All text is set as text, never as markup.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("trace-data").textContent);
  const figures = new Map(Object.entries(data.figures));
  const calculated = [...figures.keys()].filter((id) => !figures.get(id).derived);
  const parameters = new Map(Object.entries(data.parameters));
  const [panel, body, search, back] = ["trace", "trace-body", "trace-search", "trace-back"].map(byId);
  const PREFIX = "#figure=";
  const ROOM_FOR_BOTH = 1530;
  const MOST_MATCHES = 60;
  const LONGEST_VALUE = 80;
  const MARKS = new Map([
    ["text", "read in the text"],
    ["secondary", "known at second hand"],
    ["reading", "an interpretation"],
    ["stated", "the user's own"],
  ]);
  const FILE = / \((sha256 [0-9a-f]+|in memory)\)(?: and |; |$)/g;

  // The figures that were opened on the way to the one shown, which is the last.
  let trail = [];

  function element(tag, className, ...children) {
    const node = document.createElement(tag);
    if (className) node.className = className;
    node.append(...children.filter(Boolean));
    return node;
  }

  function link(id, ...children) {
    const node = element("a", "", ...children);
    node.href = PREFIX + encodeURIComponent(id);
    node.dataset.figure = id;
    return node;
  }

  const nameOf = (id) => figures.get(id).name || id;
  const givenTag = (figure) => figure.given && element("span", "tag given", "given");
  const part = (heading, ...nodes) => (nodes.length ? [element("h3", "", heading), ...nodes] : []);

  function links(ids, kind) {
    const rows = ids.filter((id) => figures.has(id)).map((id) => {
      const figure = figures.get(id);
      return element("li", "", link(id,
        element("span", "", figure.name && element("span", "", figure.name), element("code", "", id)),
        element("span", "amount", givenTag(figure), " ", figure.value)));
    });
    return rows.length ? [element("ul", "links " + kind, ...rows)] : [];
  }

  function parameter(name) {
    const cited = parameters.get(name);
    if (!cited) return element("li", "", element("code", "", name));
    const label = element("code", "", name);
    return element("li", "",
      cited.value.length > LONGEST_VALUE
        ? element("details", "", element("summary", "", label), cited.value)
        : element("p", "", label, " = ", element("b", "", cited.value)),
      element("p", "note", cited.source + " ",
        element("span", cited.unconfirmed ? "tag warning-tag" : "tag",
          (MARKS.get(cited.mark) ?? cited.mark) + (cited.unconfirmed ? ", unconfirmed" : ""))));
  }

  // A source lists articles and places in files. Each place ends in its file's hash.
  function sources(text) {
    const files = [];
    const articles = [];
    let start = 0;
    for (const match of text.matchAll(FILE)) {
      const before = text.slice(start, match.index).split("; ");
      files.push(element("p", "file", before.pop(), element("br"), element("code", "", match[1])));
      articles.push(...before);
      start = match.index + match[0].length;
    }
    if (start < text.length) articles.push(text.slice(start));
    return { files, articles: articles.map((article) => element("p", "article", article)) };
  }

  function fill(title, before, after) {
    const heading = element("h2", "", title);
    heading.id = "trace-name";
    heading.tabIndex = -1;
    body.replaceChildren(...[...before, heading, ...after].filter(Boolean));
    panel.scrollTop = 0;
    return heading;
  }

  function showFigure() {
    const id = trail[trail.length - 1];
    const figure = figures.get(id);
    const { files, articles } = sources(figure.source || "");
    const users = calculated.filter((other) => figures.get(other).inputs?.includes(id));
    const steps = trail.slice(0, -1).map((step) => element("li", "", link(step, nameOf(step))));
    return fill(nameOf(id), [steps.length && element("ol", "trail", ...steps)], [
      figure.derived
        ? element("p", "note", "Worked out for this page from the figures below; not in result.json.")
        : figure.name && element("code", "", id),
      element("p", "value", figure.value, " ", givenTag(figure)),
      ...part(figure.inputs ? "Formula" : "What it is", element("p", "formula", figure.formula)),
      ...part("Inputs", ...links(figure.inputs || [], "inputs")),
      ...part("Read from", ...files),
      ...(figure.rule ? part("Rule", element("p", "rule", figure.rule)) : []),
      ...part("Article or source", ...articles),
      ...(figure.parameters
        ? part("Parameters", element("ul", "parameters", ...figure.parameters.map(parameter))) : []),
      figure.rates && element("details", "", element("summary", "", "The rate at each maturity, in %"),
        element("ol", "rates", ...figure.rates.map((rate) => element("li", "", rate)))),
      ...part("Used in", ...links(users, "users")),
    ]);
  }

  function showMatches() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (!words.length && trail.length) return showFigure();
    const found = calculated
      .filter((id) => words.every((word) => (id + " " + nameOf(id)).toLowerCase().includes(word)))
      .sort((a, b) => !figures.get(a).name - !figures.get(b).name || a.length - b.length);
    return fill(found.length === 1 ? "1 figure" : found.length + " figures", [], [
      found.length > MOST_MATCHES && element("p", "note", "The first " + MOST_MATCHES + " are shown."),
      ...links(found.slice(0, MOST_MATCHES), "matches"),
    ]);
  }

  // The address names the open figure, so that it can be sent to a colleague.
  function remember(fragment) {
    history.replaceState(null, "", location.href.split("#")[0] + fragment);
  }

  function open(steps) {
    trail = steps;
    search.value = "";
    back.disabled = trail.length < 2;
    if (!panel.open) {
      const beside = panel.classList.toggle("beside", window.innerWidth >= ROOM_FOR_BOTH);
      if (beside) panel.show();
      else panel.showModal();
    }
    if (trail.length) {
      showFigure().focus();
      remember(PREFIX + encodeURIComponent(trail[trail.length - 1]));
    } else {
      showMatches();
      search.focus();
    }
  }

  function openFromAddress() {
    const id = new URLSearchParams(location.hash.slice(1)).get("figure");
    if (figures.has(id)) open([id]);
  }

  document.addEventListener("click", (event) => {
    if (event.target === panel) return panel.close();
    if (event.target.closest("[data-find]")) return open([]);
    const id = event.target.closest("[data-figure]")?.dataset.figure;
    if (!figures.has(id) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const before = panel.contains(event.target) ? trail : [];
    open(before.includes(id) ? before.slice(0, before.indexOf(id) + 1) : [...before, id]);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !search.value) panel.close();
  });
  back.addEventListener("click", () => open(trail.slice(0, -1)));
  byId("trace-close").addEventListener("click", () => panel.close());
  panel.addEventListener("close", () => panel.open || remember(""));
  search.addEventListener("input", showMatches);
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    body.querySelector(".matches a")?.click();
  });
  window.addEventListener("hashchange", openFromAddress);
  openFromAddress();
})();
