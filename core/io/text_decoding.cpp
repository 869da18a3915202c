#include "core/io/text_decoding.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QStringDecoder>

#include <algorithm>

namespace orario {
namespace {

QStringDecoder decoderFor(const QByteArray& bytes, const QByteArray& declared) {
    // Without a byte-order mark, a first character in ASCII still shows wide text by its zeros.
    const auto firstCharacter = static_cast<char16_t>(QByteArray(bytes.left(4)).replace('\0', "").append('<').front());
    if (const auto marked = QStringConverter::encodingForData(bytes, firstCharacter))
        return QStringDecoder(*marked);
    // Text in which a declaration could be read byte by byte is not UTF-16, whatever it says.
    if (declared.isEmpty() || declared.toUpper().startsWith("UTF"))
        return QStringDecoder(QStringConverter::Utf8);
    QStringDecoder decoder(declared.constData());
    if (!decoder.isValid())
        throw SchoolError(
            Text::tr("its encoding, %1, is not known here; save the file as UTF-8").arg(QString::fromLatin1(declared)));
    return decoder;
}

} // namespace

bool isUnicode(const QByteArray& bytes) {
    if (bytes.isValidUtf8())
        return true;
    QStringDecoder decoder = decoderFor(bytes, {});
    const QString text = decoder.decode(bytes);
    // Legacy text is seldom valid UTF-8 by chance, so a few bad bytes among many good ones are damage.
    const qsizetype bad = text.count(QChar::ReplacementCharacter);
    const qsizetype good = std::ranges::count_if(text, [](QChar letter) { return letter.unicode() > 0x7F; }) - bad;
    return !decoder.hasError() || bytes.contains('\0') || good >= 3 * bad;
}

QString decodeText(const QByteArray& bytes, const QByteArray& declaredEncoding) {
    QStringDecoder decoder = decoderFor(bytes, declaredEncoding);
    QString text = decoder.decode(bytes);
    const qsizetype firstBad =
        decoder.hasError() ? text.indexOf(QChar::ReplacementCharacter) : text.indexOf(QChar::Null);
    if (firstBad < 0)
        return text;
    if (text.contains(QChar::Null))
        throw SchoolError(Text::tr("this is not a text file, or it is damaged"));
    throw SchoolError(
        Text::tr("line %1").arg(text.first(firstBad).count('\n') + 1),
        Text::tr("the text is not valid %1; save the file as UTF-8").arg(QString::fromLatin1(decoder.name())));
}

QByteArray decodeToUtf8(const QByteArray& bytes) {
    const bool isPlain = bytes.isValidUtf8() && !bytes.contains('\0') && !bytes.startsWith("\xEF\xBB\xBF");
    return isPlain ? bytes : decodeText(bytes).toUtf8();
}

} // namespace orario
