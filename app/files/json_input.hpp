// JSON from a file that anyone may have written. The parser and the writer take seconds to compile,
// so they are called only from here.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "shiftscope/problem.hpp"

namespace shiftscope {

using Json = nlohmann::ordered_json;

/// Throws InputError for bad syntax, and for nesting or counts that no file of ours has.
Json parseJson(std::string_view text);
/// For the program's own JSON, which needs none of those checks.
Json parseOwnJson(std::string_view text);
/// On one line unless there is an `indent`. Bytes that are not UTF-8 become U+FFFD.
std::string dump(const Json& json, int indent = -1, bool only_ascii = false);

/// These give `fallback` for a missing key, and throw an InputError that names a key of the wrong
/// type.
std::string textOr(const Json& object, const char* key, const std::string& fallback);
bool flagOr(const Json& object, const char* key, bool fallback);
Index wholeOr(const Json& object, const char* key, Index fallback, Index low, Index high);
/// Null, which has no keys and no items, if the key is missing.
const Json& partOf(const Json& object, const char* key, Json::value_t type);

}  // namespace shiftscope
