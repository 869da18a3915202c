#pragma once

#include "ui/background/job.h"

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

    /// Null for none.
    void display(std::shared_ptr<const print::Printout> printout);
    /// At 100, a whole page is in sight.
    void setZoom(int percent);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void startDrawing(int page);

    std::shared_ptr<const print::Printout> printout_;
    int zoom_ = 100;
    QSize pageSize_;
    QCache<int, QImage> pictures_;
    Job drawing_;
};

} // namespace orario::ui
