// Files that are dropped or chosen.
import { say } from "./page.js";
import { attempt, Refusal, refuseIfTooLarge } from "./server.js";

/**
 * A browser refuses to send a file that has been saved again since it was chosen, so the page keeps a copy.
 * @param {File} file
 * @returns {Promise<File>}
 */
async function copyOf(file) {
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    throw new Refusal(say("file-unreadable", file.name));
  }
}

/**
 * Makes the input's label a place to drop files. That of the class "main" takes those dropped anywhere else too.
 * @param {HTMLInputElement} input
 * @param {(files: File[]) => unknown} take
 * @param {() => void} [begin] is called as soon as files come, even if they are then refused
 * @returns {void}
 */
export function onFiles(input, take, begin = () => {}) {
  const zone = input.closest(".drop") ?? input;
  const target = zone.matches(".main") ? document.documentElement : zone;
  /** @type {(list: FileList | null | undefined) => void} */
  const receive = (list) => {
    const files = [...(list ?? [])];
    input.value = ""; // so that the same file can be chosen again, once it is mended
    if (!files.length) return;
    begin();
    attempt(async () => {
      if (files.length > 1 && !input.multiple) throw new Refusal(say("one-file"));
      refuseIfTooLarge(files);
      await take(await Promise.all(files.map(copyOf)));
    });
  };
  input.addEventListener("change", () => receive(input.files));
  for (const type of ["dragover", "dragleave", "drop"]) {
    target.addEventListener(type, (event) => {
      if (!(event instanceof DragEvent) || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      zone.classList.toggle("over", type === "dragover");
      if (type === "drop") receive(event.dataTransfer.files);
    });
  }
}
