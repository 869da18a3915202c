#include "core/io/native/json_text.h"

#include "core/io/text_decoding.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"

#include <nlohmann/json.hpp>

namespace orario {
namespace {

/// The position of the quotation mark that closes a string, or the end of the text.
qsizetype endOfString(QByteArrayView text, qsizetype position) {
    while (position < text.size() && text[position] != '"')
        position += text[position] == '\\' ? 2 : 1;
    return std::min(position, text.size());
}

/// Before parsing, since a value takes up to fifty times the memory of its text.
void checkSize(QByteArrayView text) {
    constexpr int deepestJson = 32;
    constexpr int mostValues = 5'000'000;
    // As in {"courses": [{"lessons": [{
    constexpr int depthOfCourse = 3;
    constexpr int depthOfLesson = 5;
    int depth = 0;
    int values = 0;
    std::size_t lessons = 0;
    bool inLessons = false;
    for (qsizetype position = 0; position < text.size() && values <= mostValues; ++position) {
        const char letter = text[position];
        if (letter == '"') {
            if (depth == depthOfCourse)
                inLessons = text.sliced(position).startsWith(R"("lessons")");
            position = endOfString(text, position + 1);
        } else if (letter == '{' || letter == '[') {
            ++values;
            if (++depth > deepestJson)
                throw SchoolError(Text::tr("line %1").arg(text.first(position).count('\n') + 1),
                                  Text::tr("the JSON is nested too deeply"));
            if (inLessons && depth == depthOfLesson)
                checkLessonCount(++lessons);
        } else if (letter == '}' || letter == ']') {
            --depth;
        } else if (letter == ',') {
            ++values;
        }
    }
    if (values > mostValues)
        throw SchoolError(Text::tr("the file holds more than %1 values").arg(mostValues));
}

} // namespace

nlohmann::json parseSchoolJson(const QByteArray& bytes) {
    const QByteArray text = decodeToUtf8(bytes);
    if (QByteArrayView(text).trimmed().startsWith('<'))
        throw SchoolError(
            Text::tr("this is XML, not an Orario school; if it is a FET file, its name must end in .fet"));
    if (!QByteArrayView(text).trimmed().startsWith('{'))
        throw SchoolError(Text::tr("this is not an Orario school"));
    checkSize(text);
    try {
        return nlohmann::json::parse(text.begin(), text.end());
    } catch (const nlohmann::json::parse_error& error) {
        const qsizetype offset = std::min(static_cast<qsizetype>(error.byte), text.size());
        const QString line = Text::tr("line %1").arg(text.first(offset - 1).count('\n') + 1);
        if (static_cast<qsizetype>(error.byte) > text.size())
            throw SchoolError(line, Text::tr("the file ends too early; it may have been cut off while it was copied"));
        throw SchoolError(line,
                          Text::tr("the file is damaged (%1)").arg(QString::fromUtf8(error.what()).section(": ", 1)));
    } catch (const nlohmann::json::exception& error) {
        throw SchoolError(Text::tr("the file is damaged (%1)").arg(QString::fromUtf8(error.what()).section("] ", 1)));
    }
}

} // namespace orario
