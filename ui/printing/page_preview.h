#pragma once

#include <QAbstractScrollArea>
#include <QCache>

namespace orario::print {
class Printout;
}

namespace orario::ui {

/// Pages one below the other. Unlike Qt's own preview, it draws only those in sight and waits for no printer.
class PagePreview : public QAbstractScrollArea {
public:
    PagePreview();

    /// The printout must last until the next call. Null for none.
    void display(const print::Printout* printout);
    /// At 100, a whole page is in sight.
    void setZoom(int percent);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    [[nodiscard]] QPixmap pictureOf(int page);

    const print::Printout* printout_ = nullptr;
    int zoom_ = 100;
    QSize pageSize_;
    QCache<int, QPixmap> pictures_{4};
};

} // namespace orario::ui
