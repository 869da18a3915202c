#include "core/io/workbooks/web_table.h"

#include "core/io/recognising.h"
#include "core/io/text_decoding.h"
#include "core/io/workbooks/encoding_guess.h"
#include "core/io/workbooks/html_text.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QRegularExpression>

#include <array>

namespace orario::sheets {
namespace {

/// `tag` is what stands between the angle brackets.
int spanIn(QStringView tag, QStringView attribute) {
    const qsizetype at = tag.indexOf(attribute, 0, Qt::CaseInsensitive);
    if (at < 0)
        return 1;
    const QStringView value = tag.mid(at + attribute.size(), 16);
    const auto isDigit = [](QChar character) { return character.isDigit(); };
    const auto* const first = std::ranges::find_if(value, isDigit);
    return std::max(1, bounded(QStringView(first, std::find_if_not(first, value.end(), isDigit)).toLongLong()));
}

bool hidesElement(QStringView tag) {
    return tag.contains(u"display:none", Qt::CaseInsensitive) || tag.contains(u"display: none", Qt::CaseInsensitive);
}

/// Closing tags are often left out, so a cell ends where the next cell, row or table begins.
class WebTableReader {
public:
    Workbook read(QStringView page) {
        while (!page.isEmpty() && !sheet_.hasFault()) {
            const qsizetype textLength = page.front() == u'<' ? 0 : page.indexOf(u'<');
            if (textLength != 0)
                text_ += plainHtmlText(page.left(textLength));
            page = textLength < 0 ? QStringView() : afterMarkup(page.sliced(textLength));
        }
        endCell();
        if (!hasCells_)
            throw SchoolError(Text::tr("this is a web page or XML without a table; open it in a spreadsheet program "
                                       "and save it as .xlsx"));
        Workbook book = workbookOf({sheet_.finish()});
        if (hasTableInCell_)
            book.cautions.append(Text::tr("This is a web page with tables inside its cells, whose rows are read one "
                                          "below the other. If that is wrong, save it as .xlsx."));
        return book;
    }

private:
    static QStringView after(QStringView page, QStringView end) {
        const qsizetype at = page.indexOf(end, 0, Qt::CaseInsensitive);
        return at < 0 ? QStringView() : page.sliced(at + end.size());
    }

    /// `page` starts with an angle bracket.
    QStringView afterMarkup(QStringView page) {
        if (page.startsWith(u"<!--"))
            return after(page, u"-->");
        if (page.size() < 2 || (!page[1].isLetter() && !QStringView(u"/!?").contains(page[1]))) {
            text_ += u'<';
            return page.sliced(1);
        }
        const qsizetype end = page.indexOf(u'>');
        if (end < 0)
            return {};
        const QStringView tag = page.sliced(1, end - 1);
        const auto* const nameEnd = std::find_if(tag.begin() + 1, tag.end(), [](QChar c) { return !c.isLetter(); });
        const QString name = QStringView(tag.begin(), nameEnd).toString().toLower();
        if (name == u"style" || name == u"script" || name == u"title" || name == u"xml")
            return tag.endsWith(u'/') ? page.sliced(end + 1) : after(page, QString("</" + name + '>'));
        takeTag(name, tag);
        return page.sliced(end + 1);
    }

    void takeTag(const QString& name, QStringView tag) {
        if (name == u"td" || name == u"th") {
            beginCell(tag);
        } else if (name == u"/td" || name == u"/th") {
            endCell();
        } else if (name == u"tr") {
            endCell();
            beginRow();
            if (hidesElement(tag))
                sheet_.hideRows(row_, row_);
        } else if (name == u"/tr") {
            endCell();
            isInRow_ = false;
        } else if (name == u"table" || name == u"/table") {
            hasTableInCell_ = hasTableInCell_ || (name == u"table" && cell_ && cell_->firstColumn > 0);
            endCell();
            isInRow_ = false;
            coveredUntil_ = {};
        } else if (name == u"br" || name == u"p" || name == u"div" || name == u"li" || name == u"h") {
            text_ += u'\n';
        }
    }

    void beginRow() {
        row_ = bounded(row_ + 1);
        column_ = 0;
        isInRow_ = true;
    }

    void beginCell(QStringView tag) {
        endCell();
        if (!isInRow_)
            beginRow();
        while (column_ < mostColumns && coveredUntil_[static_cast<std::size_t>(column_)] > row_)
            ++column_;
        cell_ = {row_, column_, row_ + spanIn(tag, u"rowspan") - 1, column_ + spanIn(tag, u"colspan") - 1};
        for (; column_ <= cell_->lastColumn && column_ < mostColumns; ++column_)
            coveredUntil_[static_cast<std::size_t>(column_)] = cell_->lastRow + 1;
        hasCells_ = true;
    }

    void endCell() {
        QString shown;
        for (const QStringView line : QStringView(text_).tokenize(u'\n'))
            if (const QString words = line.toString().simplified(); !words.isEmpty())
                shown += shown.isEmpty() ? words : '\n' + words;
        text_.clear();
        if (cell_ && !shown.isEmpty()) {
            sheet_.put(cell_->firstRow, cell_->firstColumn, shown);
            sheet_.merge(*cell_);
        } else if (!shown.isEmpty() && !isInRow_) {
            row_ = bounded(row_ + 1);
            sheet_.put(row_, 0, shown);
        }
        cell_.reset();
    }

    WorkbookQuota quota_;
    SheetBuilder sheet_{{}, quota_};
    int row_ = -1;
    int column_ = 0;
    /// For each column, the first row that no cell from above reaches into.
    std::array<int, mostColumns> coveredUntil_{};
    std::optional<CellRange> cell_;
    QString text_;
    bool isInRow_ = false;
    bool hasCells_ = false;
    bool hasTableInCell_ = false;
};

QByteArray declaredLegacyEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(R"(charset\s*=\s*["']?(?!utf)([\w-]+))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QByteArray name = declaration.match(openingText(bytes)).captured(1).toLatin1().toLower();
    // Browsers read the first as the second, and pages rely on it.
    return name == "iso-8859-1" ? "windows-1252" : name;
}

} // namespace

Workbook readWebTables(const QByteArray& bytes, const QByteArray& encoding) {
    const bool isLegacy = encoding.isEmpty() && !isUnicode(bytes);
    const QByteArray known = isLegacy ? declaredLegacyEncoding(bytes) : encoding;
    const QByteArray guessed = isLegacy && known.isEmpty() ? guessEncoding(bytes) : QByteArray();
    Workbook book = WebTableReader().read(decodeText(bytes, known.isEmpty() ? guessed : known));
    book.guessedEncoding = guessed;
    return book;
}

} // namespace orario::sheets
