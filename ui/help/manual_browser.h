#pragma once

#include <QTextBrowser>

namespace orario::ui {

/// Shows the Markdown pages of docs/, which are built into the program. It adds what Qt's reader lacks: links to
/// headings, pictures that fit, and some air.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualBrowser(QWidget* parent = nullptr);

    /// The address of a page such as "rules.md".
    static QUrl urlOf(const QString& page);

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void stylePage(const QUrl& url);
    void styleBlocks();
    void styleLinks();
    void styleTables();
    void fitPictures();
};

} // namespace orario::ui
