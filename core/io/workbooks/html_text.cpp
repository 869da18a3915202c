#include "core/io/workbooks/html_text.h"

#include <QHash>
#include <QStringList>

namespace orario::sheets {
namespace {

QHash<QString, char32_t> namedCharacters() {
    QHash<QString, char32_t> characters{
        {"amp", U'&'},   {"lt", U'<'},    {"gt", U'>'},    {"quot", U'"'},   {"apos", U'\''},  {"ndash", U'–'},
        {"mdash", U'—'}, {"lsquo", U'‘'}, {"rsquo", U'’'}, {"ldquo", U'“'},  {"rdquo", U'”'},  {"hellip", U'…'},
        {"OElig", U'Œ'}, {"oelig", U'œ'}, {"euro", U'€'},  {"Scaron", U'Š'}, {"scaron", U'š'}, {"bull", U'•'}};
    const QString latin1 =
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "
        "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
        "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
        "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
        "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
        "ugrave uacute ucirc uuml yacute thorn yuml";
    char32_t code = 0xA0;
    for (const QString& name : latin1.split(u' '))
        characters.insert(name, code++);
    return characters;
}

/// From what is between the ampersand and the semicolon; zero if that is no character.
char32_t characterOf(QStringView reference) {
    static const QHash<QString, char32_t> named = namedCharacters();
    if (!reference.startsWith(u'#'))
        return named.value(reference.toString());
    const bool isHexadecimal = reference.startsWith(u"#x", Qt::CaseInsensitive);
    const char32_t code = isHexadecimal ? reference.sliced(2).toUInt(nullptr, 16) : reference.sliced(1).toUInt();
    return code <= QChar::LastValidCodePoint ? code : 0;
}

} // namespace

QString plainHtmlText(QStringView html) {
    constexpr qsizetype longestReference = 10;
    QString text;
    for (qsizetype at = 0; at < html.size(); ++at) {
        const qsizetype length = html[at] == u'&' ? html.mid(at + 1, longestReference).indexOf(u';') : -1;
        if (const char32_t character = length > 0 ? characterOf(html.sliced(at + 1, length)) : 0; character != 0) {
            text += QStringView(QChar::fromUcs4(character));
            at += length + 1;
        } else {
            text += html[at] == u'\n' ? QChar(u' ') : html[at];
        }
    }
    return text;
}

} // namespace orario::sheets
