#include <cstdlib>
#include <map>

#include "platform/handle.hpp"
#include "platform/page/page.hpp"
#include "platform/system_error.hpp"

/// From library.js. Each side frees the texts that it is given.
extern "C" char* shiftscope_call(const char* service, const char* arguments);

namespace shiftscope::page {
namespace {

void freeText(char* text) { std::free(text); }

std::string written(const Value& value) {
  return value.dump(-1, ' ', false, Value::error_handler_t::replace);
}

std::map<std::string, std::function<Value(const Value&)>>& answers() {
  static std::map<std::string, std::function<Value(const Value&)>> all;
  return all;
}

}  // namespace

Value callWith(const char* service, const Value& arguments) {
  const Handle<char, freeText> text(shiftscope_call(service, written(arguments).c_str()));
  Value reply = Value::parse(text.get());
  if (reply.contains("error")) throw SystemError(reply["error"].get<std::string>());
  return std::move(reply["value"]);
}

void on(const std::string& event, std::function<Value(const Value&)> answer) {
  answers()[event] = std::move(answer);
}

/// `message` is the event's name and its arguments. The answer lasts until the next event.
extern "C" const char* shiftscope_event(char* message) {
  static std::string reply;
  const Handle<char, freeText> owner(message);
  try {
    const Value event = Value::parse(message);
    reply = written({{"value", answers().at(event.at(0))(event.at(1))}});
  } catch (const std::exception& error) {
    reply = written({{"error", error.what()}});
  }
  return reply.c_str();
}

}  // namespace shiftscope::page
