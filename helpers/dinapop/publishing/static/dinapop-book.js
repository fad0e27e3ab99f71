// Portuguese for the strings that other scripts write. `Documentation` is Sphinx's global;
// `messages` and `locale` are sphinx-copybutton's.

Object.assign(messages[locale], {
  copy: "Copiar",
  copy_to_clipboard: "Copiar o código",
  copy_success: "Copiado!",
  copy_failure: "Não foi possível copiar",
});

Object.assign(Documentation.TRANSLATIONS, {
  "Hide Search Matches": "Retirar os realces da pesquisa",
  "Search Results": "Resultados da pesquisa",
  "Search finished, found ${resultCount} page(s) matching the search query.":
    // biome-ignore lint/suspicious/noTemplateCurlyInString: Sphinx fills in this placeholder.
    "Resultados encontrados: ${resultCount}.",
  Searching: "A pesquisar",
  "Your search did not match any documents. Please make sure that all words are spelled correctly and that you've selected enough categories.":
    "Nenhuma página tem essas palavras. Confirma a ortografia, ou experimenta outras.",
});

// From file://, a browser shows a linked file instead of saving it, so the link carries a copy.
document.addEventListener("DOMContentLoaded", () => {
  const link = document.querySelector("a.dinapop-download");
  if (link instanceof HTMLAnchorElement && location.protocol === "file:") {
    link.href = `data:application/x-ipynb+json;base64,${link.dataset.base64}`;
  }
});

// The theme would settle this only once the page is loaded, and so have all of it styled twice.
if (document.documentElement.dataset.mode === "auto") {
  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
}

if (!("MathMLElement" in window)) document.documentElement.classList.add("dinapop-no-mathml");

// Paper needs the pictures that the reader has not scrolled to, and printing may not wait for them.
// So they are fetched a little after the reader first does anything.
function loadPictures() {
  for (const picture of document.images) picture.loading = "eager";
}
window.addEventListener("beforeprint", loadPictures);
for (const type of ["keydown", "pointerdown", "wheel"])
  window.addEventListener(type, () => setTimeout(loadPictures, 500), { once: true, passive: true });

// No line breaks in short code, or after an option's letter.
document.addEventListener("DOMContentLoaded", () => {
  for (const code of document.querySelectorAll("article code:not(table *, pre *)")) {
    if ((code.textContent ?? "").length < 28) code.classList.add("dinapop-unbroken");
  }
  for (const letter of document.querySelectorAll("article strong")) {
    const next = letter.nextSibling;
    if (next instanceof Text && /^[a-z]\)$/.test(letter.textContent ?? ""))
      next.data = next.data.replace(/^ /, "\u00a0");
  }
});
