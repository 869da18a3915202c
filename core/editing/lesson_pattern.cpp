#include "core/editing/lesson_pattern.h"

#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"

#include <QRegularExpression>

namespace orario {

QString withLatinDigits(QString text) {
    for (QChar& character : text)
        if (character.isDigit())
            character = QChar(u'0' + character.digitValue());
    return text;
}

std::vector<int> parseLessonPattern(const QString& text) {
    constexpr int mostLessons = 500;
    static const QRegularExpression term(
        R"(^\s*(?:(\d{1,4})\s*[x×*]\s*)?(\d{1,4})(?:[.,٫]0{1,2}|[:.]00)?\s*(?:[^\W\d_x]+\.?\s*)*$)",
        QRegularExpression::UseUnicodePropertiesOption | QRegularExpression::CaseInsensitiveOption);
    const QStringList terms = withLatinDigits(text).split('+');
    std::vector<int> lengths;
    for (const QString& piece : terms) {
        const QRegularExpressionMatch match = term.match(piece);
        if (!match.hasMatch())
            throw SchoolError(
                Text::tr("\"%1\" is neither a whole number of periods, such as 4, nor a pattern such as 2+1+1")
                    .arg(text.trimmed()));
        int count = match.captured(1).isEmpty() ? 1 : match.captured(1).toInt();
        int length = match.captured(2).toInt();
        if (terms.size() == 1 && match.captured(1).isEmpty())
            count = std::exchange(length, 1);
        if (length < 1 || length > limits::periods)
            throw SchoolError(Text::tr("a lesson lasts 1 to %1 periods, not %2").arg(limits::periods).arg(length));
        lengths.insert(lengths.end(), static_cast<std::size_t>(count), length);
        if (lengths.size() > mostLessons)
            throw SchoolError(Text::tr("a course has at most %1 lessons").arg(mostLessons));
    }
    return lengths;
}

QString lessonPatternOf(const Course& course) {
    QStringList lengths;
    for (const Lesson& lesson : course.lessons)
        lengths.append(QString::number(lesson.length));
    return lengths.size() == 1 && course.lessons.front().length > 1 ? QStringLiteral("1×") + lengths.front()
                                                                    : lengths.join('+');
}

void setLessonLengths(Course& course, const std::vector<int>& lengths, LessonId& freeId) {
    std::vector<Lesson> spare = std::exchange(course.lessons, std::vector<Lesson>(lengths.size()));
    for (const bool sameLength : {true, false}) {
        for (std::size_t position = 0; position < lengths.size(); ++position) {
            Lesson& lesson = course.lessons[position];
            const auto reusable =
                sameLength ? std::ranges::find(spare, lengths[position], &Lesson::length) : spare.begin();
            if (lesson.id == LessonId{} && reusable != spare.end()) {
                lesson = *reusable;
                spare.erase(reusable);
            } else if (lesson.id == LessonId{} && !sameLength) {
                lesson.id = {freeId.value++};
            }
            lesson.length = lengths[position];
        }
    }
}

int periodsOf(const Course& course) {
    int periods = 0;
    for (const Lesson& lesson : course.lessons)
        periods += lesson.active ? lesson.length : 0;
    return periods;
}

} // namespace orario
