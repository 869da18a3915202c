#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace orario::sheets {

/// A class, or one group of it.
struct Students {
    QString schoolClass;
    QString group;
    /// As the sheet spells a group together with its class, if it does: "7A-French".
    QString spelling;

    [[nodiscard]] QString name() const {
        if (group.isEmpty())
            return schoolClass;
        return spelling.isEmpty() ? schoolClass + ' ' + group : spelling;
    }
};

/// Where a timetable has a lesson. Days and periods are positions in the SheetWeek.
struct Place {
    int day = 0;
    int period = 0;
    QString room;
};

/// A course as a sheet gives it, by names.
struct LoadCourse {
    QString subject;
    std::vector<Students> students;
    QStringList teachers;
    QStringList rooms;
    QStringList homeRooms;
    QStringList tags;
    QString block;
    /// No value if the hours could not be read.
    std::optional<std::vector<int>> lengths;
    /// One for each length, or none.
    std::vector<Place> places;
    QString notes;

    [[nodiscard]] QStringList classNames() const {
        QStringList names;
        for (const Students& some : students)
            names.append(some.name());
        return names;
    }

    /// Adds the other's classes, teachers and rooms.
    void takeIn(const LoadCourse& other) {
        for (const Students& some : other.students)
            if (!classNames().contains(some.name(), Qt::CaseInsensitive))
                students.push_back(some);
        (teachers += other.teachers).removeDuplicates();
        (rooms += other.rooms).removeDuplicates();
    }
};

} // namespace orario::sheets
