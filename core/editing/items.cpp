#include "core/editing/items.h"

namespace orario {

QStringList splitNames(const QString& text, const std::function<bool(const QString&)>& isKnown) {
    constexpr std::size_t mostSeparatorsInAName = 8;
    std::vector<qsizetype> cuts{-1};
    for (qsizetype position = 0; position < text.size(); ++position)
        if (QStringView(u",;+،\n").contains(text[position]))
            cuts.push_back(position);
    cuts.push_back(text.size());

    QStringList names;
    for (std::size_t first = 0; first + 1 < cuts.size();) {
        const auto upTo = [&](std::size_t last) {
            return text.mid(cuts[first] + 1, cuts[last] - cuts[first] - 1).trimmed();
        };
        std::size_t last = std::min(cuts.size() - 1, first + 1 + mostSeparatorsInAName);
        while (last > first + 1 && !isKnown(upTo(last)))
            --last;
        if (!upTo(last).isEmpty())
            names.append(upTo(last));
        first = last;
    }
    return names;
}

LessonId nextLessonId(const School& school) {
    LessonId next{1};
    for (const Course& course : school.courses)
        next = std::max(next, nextId(course.lessons));
    return next;
}

} // namespace orario
