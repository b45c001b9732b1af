// Keeps values for this tab while the user changes the language, visits another page or reloads. The session's
// storage is too small for files, so it holds only the key, and the value is in the browser's database.

const KEY_NAME = "cfpress-tab";
const STORE = "tabs";
const MOST_AGE_MS = 12 * 60 * 60 * 1000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<IDBDatabase>} */
async function openDatabase() {
  const request = indexedDB.open("cfpress");
  request.onupgradeneeded = () => request.result.createObjectStore(STORE).createIndex("saved", "saved");
  return resultOf(request);
}

const database = openDatabase();

/**
 * @param {string} slot
 * @returns {string}
 */
function tabKey(slot) {
  const key = sessionStorage.getItem(KEY_NAME) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
  sessionStorage.setItem(KEY_NAME, key);
  return key + slot;
}

/**
 * @param {unknown} value null to keep nothing
 * @param {string} [slot] tells one value from another
 * @returns {Promise<boolean>} false where the browser will not store it; no earlier value is left then
 */
export async function keepForTab(value, slot = "") {
  try {
    const transaction = (await database).transaction(STORE, "readwrite");
    if (value === null) transaction.objectStore(STORE).delete(tabKey(slot));
    else transaction.objectStore(STORE).put({ value, saved: Date.now() }, tabKey(slot));
    await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
    return true;
  } catch {
    if (value !== null) await keepForTab(null, slot);
    return false;
  }
}

/**
 * A tab cannot tell when it is closed for good, so this also deletes what any tab kept long ago.
 * @param {string} [slot]
 * @returns {Promise<unknown>} null where nothing was kept, or the browser stores nothing
 */
export async function keptForTab(slot = "") {
  try {
    const store = (await database).transaction(STORE, "readwrite").objectStore(STORE);
    const stale = await resultOf(store.index("saved").getAllKeys(IDBKeyRange.upperBound(Date.now() - MOST_AGE_MS)));
    for (const key of stale) store.delete(key);
    return (await resultOf(store.get(tabKey(slot))))?.value ?? null;
  } catch {
    return null;
  }
}
