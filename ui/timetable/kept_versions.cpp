#include "ui/timetable/kept_versions.h"

#include "core/model/lists.h"

#include <QDateTime>
#include <QLocale>

namespace orario::ui {

void keepVersion(School& school, Timetable version, const QString& name) {
    version.id = nextId(school.timetables);
    version.name = name.arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat));
    school.timetables.push_back(std::move(version));
}

} // namespace orario::ui
