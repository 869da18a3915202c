#include "ui/files/reading.h"

#include "core/io/file_bytes.h"
#include "core/rules/problem_size.h"
#include "ui/background/waiting.h"

namespace orario::ui {

std::optional<Loaded> readSchool(const QString& path, const QString& activity) {
    return waitFor(activity, [path](JobControl&) {
        Loaded loaded = loadSchool(path);
        namingFile(path, [&] { checkEngineLimits(loaded.school); });
        return loaded;
    });
}

} // namespace orario::ui
