#include "files/json_input.hpp"

#include <fmt/format.h>
#include <limits>

namespace shiftscope {
namespace {

/// Runs before the parser, which would build all of a huge or deep document first.
void checkShape(std::string_view text) {
  constexpr int kDeepest = 16;
  constexpr Index kMostValues = 2'000'000;
  // Objects keep their keys in order and look them up one by one.
  constexpr Index kMostKeys = 256;
  std::vector<Index> keys;
  Index values = 0;
  bool in_string = false;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (in_string) {
      k += c == '\\' ? 1 : 0;
      in_string = c != '"';
      continue;
    }
    in_string = c == '"';
    if (c == '[' || c == '{') keys.push_back(0);
    if ((c == ']' || c == '}') && !keys.empty()) keys.pop_back();
    if (std::ssize(keys) > kDeepest)
      throw InputError(fmt::format("it is nested more than {} levels deep", kDeepest));
    if (c == ':' && !keys.empty() && ++keys.back() > kMostKeys)
      throw InputError(fmt::format("an object has more than {} keys", kMostKeys));
    if ((c == ',' || c == '[' || c == '{') && ++values > kMostValues) {
      throw InputError(fmt::format("it holds more than {} values", grouped(kMostValues)));
    }
  }
}

const Json* find(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

[[noreturn]] void refuse(const char* key, std::string_view expected) {
  throw InputError(fmt::format("“{}” must be {}", key, expected));
}

}  // namespace

Json parseJson(std::string_view text) {
  checkShape(text);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte);
    throw InputError(fmt::format("its JSON is broken or cut short at line {}",
                                 1 + std::ranges::count(before, '\n')));
  } catch (const Json::exception&) {
    throw InputError("it holds a number that is too large");
  }
}

Json parseOwnJson(std::string_view text) { return Json::parse(text); }

std::string dump(const Json& json, int indent, bool only_ascii) {
  return json.dump(indent, ' ', only_ascii, Json::error_handler_t::replace);
}

std::string textOr(const Json& object, const char* key, const std::string& fallback) {
  const Json& value = partOf(object, key, Json::value_t::string);
  return value.is_null() ? fallback : value.get<std::string>();
}

bool flagOr(const Json& object, const char* key, bool fallback) {
  const Json& value = partOf(object, key, Json::value_t::boolean);
  return value.is_null() ? fallback : value.get<bool>();
}

Index wholeOr(const Json& object, const char* key, Index fallback, Index low, Index high) {
  const Json* value = find(object, key);
  if (value == nullptr) return fallback;
  const bool fits = value->is_number_unsigned()
                        ? value->get<std::uint64_t>() <= static_cast<std::uint64_t>(high)
                        : value->is_number_integer();
  if (!fits || value->get<Index>() < low)
    refuse(key, "a whole number from " + grouped(low) +
                    (high == std::numeric_limits<Index>::max() ? " up" : " to " + grouped(high)));
  return value->get<Index>();
}

const Json& partOf(const Json& object, const char* key, Json::value_t type) {
  static const Json missing;
  const Json* value = find(object, key);
  if (value == nullptr) return missing;
  if (value->type() != type) refuse(key, fmt::format("a JSON {}", Json(type).type_name()));
  return *value;
}

}  // namespace shiftscope
