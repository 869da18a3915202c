#include "ui/help/manual_browser.h"

#include "ui/style/colours.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace orario::ui {
namespace {

constexpr int pageMargin = 20;

/// "Editing by hand" is linked to as #editing-by-hand.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

QTextCursor cursorOver(const QTextBlock& block, int position, int length) {
    QTextCursor cursor(block);
    cursor.setPosition(position);
    cursor.setPosition(position + length, QTextCursor::KeepAnchor);
    return cursor;
}

} // namespace

ManualBrowser::ManualBrowser(QWidget* parent) : QTextBrowser(parent) {
    setOpenExternalLinks(true);
    // Pictures are scaled to the width. A scroll bar that came and went with their height would rescale them for ever.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::stylePage);
}

QUrl ManualBrowser::urlOf(const QString& page) {
    return {"qrc:/docs/" + page};
}

void ManualBrowser::doSetSource(const QUrl& url, QTextDocument::ResourceType /*type*/) {
    QTextBrowser::doSetSource(source().resolved(url), QTextDocument::MarkdownResource);
}

void ManualBrowser::stylePage(const QUrl& url) {
    QTextCursor edit(document());
    edit.beginEditBlock();
    document()->setDocumentMargin(pageMargin);
    styleBlocks();
    styleLinks();
    styleTables();
    edit.endEditBlock();
    fitPictures();
    if (url.hasFragment())
        scrollToAnchor(url.fragment());
}

void ManualBrowser::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualBrowser::styleBlocks() {
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        QTextCursor cursor = cursorOver(block, block.position(), block.length() - 1);
        if (format.headingLevel() > 0) {
            format.setTopMargin(pageMargin);
            format.setBottomMargin(pageMargin / 3.0);
            QTextCharFormat target;
            target.setAnchor(true);
            target.setAnchorNames({anchorOf(block.text())});
            cursor.mergeCharFormat(target);
        }
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);
    }
}

/// A dark theme's own colour for links is often too dark to read.
void ManualBrowser::styleLinks() {
    QTextCharFormat link;
    link.setForeground(accentColour(palette()));
    link.setFontUnderline(true);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        for (const QTextLayout::FormatRange& range : block.textFormats())
            if (!range.format.anchorHref().isEmpty())
                cursorOver(block, block.position() + range.start, range.length).mergeCharFormat(link);
}

void ManualBrowser::styleTables() {
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(blend(palette().base().color(), palette().text().color(), 0.25));
        format.setCellSpacing(0);
        format.setCellPadding(5);
        format.setTopMargin(pageMargin / 2.0);
        format.setBottomMargin(pageMargin / 2.0);
        table->setFormat(format);
    }
}

void ManualBrowser::fitPictures() {
    const int room = std::max(viewport()->width() - (2 * pageMargin) - 2, pageMargin);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextImageFormat format = range.format.toImageFormat();
            if (!format.isValid())
                continue;
            const QUrl url = urlOf(format.name());
            const QPixmap picture(':' + url.path());
            if (picture.isNull())
                continue;
            // Scaled here, since the document would do so without smoothing.
            const int width = std::min(picture.width(), room);
            document()->addResource(
                QTextDocument::ImageResource, url,
                picture.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation));
            format.setWidth(width);
            cursorOver(block, block.position() + range.start, range.length).setCharFormat(format);
        }
    }
}

} // namespace orario::ui
