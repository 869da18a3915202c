#pragma once

// The engine trusts its callers, and keeps its costs up by increments. A slip in either gives no crash, only a wrong
// cost that shows much later, if at all. So builds without NDEBUG (the presets debug, asan, tsan and fuzz) check as
// they go, and end the program at the first invariant that is broken. In a release build the checks leave no code.

namespace orario::engine {

#ifdef NDEBUG
constexpr bool checking = false;
#else
constexpr bool checking = true;
#endif

/// Prints what does not hold, and aborts.
[[noreturn]] void failCheck(const char* condition, const char* file, int line);

} // namespace orario::engine

/// Unlike assert(), it is compiled in every build, so that a condition cannot go stale unnoticed.
#define ORARIO_CHECK(...)                                                                                              \
    do {                                                                                                               \
        if constexpr (orario::engine::checking)                                                                        \
            (__VA_ARGS__) ? void() : orario::engine::failCheck(#__VA_ARGS__, __FILE__, __LINE__);                      \
    } while (false)
