#include "core/engine/check.h"

#include <cstdio>
#include <cstdlib>

namespace orario::engine {

void failCheck(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: an invariant of the engine is broken: %s\n", file, line, condition);
    std::abort();
}

} // namespace orario::engine
