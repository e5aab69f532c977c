// What the reader has set. It is kept in the browser's history, so that Back and Reload return to the page as it was left.

/** A report that was made anew under the same name must not inherit the old one's view. */
function fingerprint() {
  let hash = 0;
  for (const {textContent: text} of document.querySelectorAll('script[type="application/json"]')) {
    for (let i = 0; i < text.length; i += 1 + (text.length >> 18)) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return hash;
}

const page = fingerprint();
const state = history.state?.page === page ? history.state : {page};

export function recalled(name, usual) {
  return state[name] ?? usual;
}

export function remember(name, value) {
  state[name] = value;
  try {
    history.replaceState(state, '');
  } catch {
    // A mail program's preview may have no history. The page then starts afresh, with its controls in agreement.
  }
}
