// What the program asks of the browser. src/platform/browser/host.rs declares these functions.

import { run_job } from "./hormiga.js";

// Jobs

export function start_job() {
  run_job().catch(reportError);
}

// A message lets the browser draw and take input first. A timer would too, but is slowed in a hidden tab.
const turns = new MessageChannel();
const awaitingTurn = [];
turns.port1.onmessage = () => awaitingTurn.shift()();

export function next_turn() {
  turns.port2.postMessage(null);
  return new Promise((resume) => awaitingTurn.push(resume));
}

export function delay(milliseconds) {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

const awaitingFrame = [];

export function next_frame() {
  return new Promise((resume) => awaitingFrame.push(resume));
}

export function end_frame() {
  for (const resume of awaitingFrame.splice(0)) next_turn().then(resume);
}

// The user's files, by name

const files = new Map();

export function accept_file(file) {
  files.set(file.name, file);
}

/** Gives the file's name, or nothing for Cancel. */
export function pick_file() {
  const input = document.getElementById("picker");
  input.value = "";
  return new Promise((answer) => {
    input.oncancel = () => answer();
    input.onchange = () => {
      const [file] = input.files;
      if (file) accept_file(file);
      answer(file?.name);
    };
    // Unlike a click, this throws if the browser refuses, so nothing is left waiting.
    input.showPicker();
  });
}

export function file_size(name) {
  return files.get(name)?.size;
}

export async function read_file(name) {
  return new Uint8Array(await files.get(name).arrayBuffer());
}

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Storage: IndexedDB, which has room for a large instance, read whole at the start

const storage = new Map();
const folder = `unsaved-${Date.now()}-${Math.random().toString(36).slice(2)}`;
let database;
let foldersInUse = [];

function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function loadStorage() {
  try {
    const opening = indexedDB.open("hormiga", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    const opened = await resultOf(opening);
    const table = opened.transaction("files").objectStore("files");
    const [paths, contents] = await Promise.all([table.getAllKeys(), table.getAll()].map(resultOf));
    paths.forEach((path, place) => storage.set(path, contents[place]));
    // Without HTTPS there are no locks, and the edits of a tab that is still open are offered too.
    navigator.locks?.request(folder, () => new Promise(() => {}));
    foldersInUse = (await navigator.locks?.query())?.held.map((lock) => lock.name) ?? [];
    database = opened;
  } catch (error) {
    console.warn(error);
  }
}

function change(edit) {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction("files", "readwrite");
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    edit(transaction.objectStore("files"));
    transaction.commit();
  });
}

export function can_store() {
  return database !== undefined;
}

export function stored(path) {
  return storage.get(path);
}

export function store(path, bytes) {
  storage.set(path, bytes);
  return change((table) => table.put(bytes, path));
}

export function remove_folder(path) {
  for (const file of [...storage.keys()].filter((file) => file.startsWith(`${path}/`))) {
    storage.delete(file);
    change((table) => table.delete(file));
  }
}

export function own_folder() {
  return folder;
}

/** Finds the newest such file that no open tab is using. The folders' names start with the time. */
export function abandoned_file(home, name) {
  const inUse = foldersInUse.map((folder) => `${home}/${folder}/${name}`);
  return [...storage.keys()].findLast((path) => path.endsWith(`/${name}`) && !inUse.includes(path));
}

// The address

let isLinkNew = true;
let pendingLink;
addEventListener("hashchange", () => {
  isLinkNew = true;
  clearTimeout(pendingLink);
});

export function page_address() {
  return location.href.split("#")[0];
}

/** What follows the `#`, once for each address that the user opens. */
export function take_link() {
  if (!isLinkNew) return undefined;
  isLinkNew = false;
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

export function show_link(link) {
  // Browsers refuse to rewrite the address as often as a dragged slider would.
  clearTimeout(pendingLink);
  pendingLink = setTimeout(() => history.replaceState(null, "", `#${link}`), 200);
}

let hasWorkToLose = false;
addEventListener("beforeunload", (event) => {
  if (hasWorkToLose) event.preventDefault();
});

/** While there is work, the browser asks before a reload or Back leaves the page. */
export function ask_before_leaving(hasWork) {
  hasWorkToLose = hasWork;
}

export function copy_text(text) {
  const copyWithoutHttps = () => {
    const fill = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    addEventListener("copy", fill, { capture: true });
    document.execCommand("copy");
    removeEventListener("copy", fill, { capture: true });
  };
  if (navigator.clipboard) navigator.clipboard.writeText(text).catch(copyWithoutHttps);
  else copyWithoutHttps();
}

// The screen and the keys

let hasLeftFullScreen = false;
addEventListener("fullscreenchange", () => (hasLeftFullScreen = !document.fullscreenElement));

export function take_full_screen_exit() {
  const hasLeft = hasLeftFullScreen;
  hasLeftFullScreen = false;
  return hasLeft;
}

/** Where the browser refuses, Present fills the page. */
export function set_full_screen(isOn) {
  if (isOn) document.documentElement.requestFullscreen?.().catch(console.warn);
  else if (document.fullscreenElement) document.exitFullscreen();
}

function keepShortcut(event) {
  const isCommand = event.ctrlKey || event.metaKey;
  if (event.key === "F1" || (isCommand && /^[dey1-4]$/.test(event.key))) event.preventDefault();
  // F5 stays the browser's reload, and does not also start Present.
  if (event.key === "F5") event.stopPropagation();
}
addEventListener("keydown", keepShortcut, { capture: true });
