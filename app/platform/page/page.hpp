// The program's side of the page that it runs in. page/script has the other side. Both speak JSON.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>

namespace shiftscope::page {

using Value = nlohmann::json;

/// Folders of the file system that the page keeps in memory. The page stores the first, and makes a
/// download of each file that is written in the second.
inline constexpr const char* kConfigFolder = "/config";
inline constexpr const char* kDownloadFolder = "/downloads";
/// For lessons that the page hands over.
inline constexpr const char* kGivenLesson = "/given/lesson.json";

/// Calls one of the page's services. Throws SystemError with the message of what that throws.
Value callWith(const char* service, const Value& arguments);
Value call(const char* service, const auto&... arguments) {
  return callWith(service, Value::array({Value(arguments)...}));
}

/// `answer` gets the event's arguments.
void on(const std::string& event, std::function<Value(const Value&)> answer);

/// Where the page finds these bytes in the program's memory.
inline std::uintptr_t addressOf(const void* bytes) {
  return reinterpret_cast<std::uintptr_t>(bytes);
}

/// Does the oldest work that a Worker has been given. Returns whether there is more.
bool doWork();

}  // namespace shiftscope::page
