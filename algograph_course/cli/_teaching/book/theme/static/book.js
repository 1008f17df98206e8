// Puts each widget's player in place of its still picture, which stays if the player cannot start.

globalThis.mountWidgets = (recordings) => {
  for (const place of document.querySelectorAll(".algograph-widget")) {
    const still = [...place.childNodes];
    algograph.play(place, recordings[place.dataset.widget]).then(
      () => place.classList.add("playing"),
      (error) => (place.replaceChildren(...still), console.error(error)),
    );
  }
};

// Search fetches each page that it finds, to quote it, and a browser forbids that for files.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;
