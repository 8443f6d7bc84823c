// For Emscripten's linker: the one function that the program imports from its page.
/* global addToLibrary, Module, UTF8ToString, stringToNewUTF8 */
addToLibrary({
  shiftscope_call__deps: ["$UTF8ToString", "$stringToNewUTF8"],
  shiftscope_call: (service, given) =>
    stringToNewUTF8(Module["serve"](UTF8ToString(service), UTF8ToString(given))),
});
