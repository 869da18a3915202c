#include "ui/printing/page_preview.h"

#include "core/print/printout.h"

#include <QPainter>
#include <QScrollBar>

namespace orario::ui {
namespace {

constexpr int pageGap = 12;

} // namespace

PagePreview::PagePreview() {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(fontMetrics().height() * 3);
    horizontalScrollBar()->setSingleStep(fontMetrics().height() * 3);
}

void PagePreview::display(std::shared_ptr<const print::Printout> printout) {
    releaseInBackground(std::exchange(printout_, std::move(printout)));
    arrange();
}

void PagePreview::setZoom(int percent) {
    zoom_ = percent;
    arrange();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PagePreview::arrange() {
    drawing_.cancel();
    pictures_.clear();
    viewport()->update();
    const double pagesAbove = verticalScrollBar()->value() / static_cast<double>(pageSize_.height() + pageGap);
    const QSize gaps(2 * pageGap, 2 * pageGap);
    // Not the viewport's size, which depends on whether the pages need a scroll bar below them.
    const QSize space = (maximumViewportSize() - gaps) * zoom_ / 100;
    pageSize_ = printout_ == nullptr ? QSize(0, 0)
                                     : printout_->paper().fullRectPoints().size().scaled(space, Qt::KeepAspectRatio);
    const int pitch = pageSize_.height() + pageGap;
    // The cache holds every page that can be in sight at once. Otherwise they would evict each other for ever.
    pictures_.setMaxCost((viewport()->height() / pitch) + 4);
    const int pages = printout_ == nullptr ? 0 : printout_->pageCount();
    verticalScrollBar()->setRange(0, std::max(0, (pages * pitch) + pageGap - viewport()->height()));
    verticalScrollBar()->setPageStep(std::min(pitch, viewport()->height()));
    verticalScrollBar()->setValue(qRound(pagesAbove * pitch));
    horizontalScrollBar()->setRange(0, std::max(0, pageSize_.width() + gaps.width() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

void PagePreview::startDrawing(int page) {
    const auto draw = [printout = printout_, page, size = pageSize_, ratio = devicePixelRatio()](JobControl&) {
        QImage picture(size * ratio, QImage::Format_RGB32);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::white);
        QPainter painter(&picture);
        printout->paint(painter, page, QRect({}, size));
        painter.end();
        return picture;
    };
    const auto keep = [this, page](const QImage& picture) {
        pictures_.insert(page, new QImage(picture));
        viewport()->update();
    };
    drawing_.start(draw, keep, [keep](const QString&) { keep({}); });
    drawing_.awaitBriefly();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    if (printout_ == nullptr || pageSize_.isEmpty())
        return;
    const int pitch = pageSize_.height() + pageGap;
    const int scrolled = verticalScrollBar()->value();
    const int start = std::max(pageGap, (viewport()->width() - pageSize_.width()) / 2) - horizontalScrollBar()->value();
    const int left = isRightToLeft() ? viewport()->width() - start - pageSize_.width() : start;
    for (int page = scrolled / pitch; page < printout_->pageCount() && page * pitch < scrolled + viewport()->height();
         ++page) {
        const QPoint corner(left, pageGap + (page * pitch) - scrolled);
        if (!pictures_.contains(page) && !drawing_.isRunning())
            startDrawing(page);
        if (const QImage* picture = pictures_[page])
            painter.drawImage(corner, *picture);
        else
            painter.fillRect(QRect(corner, pageSize_), Qt::white);
    }
}

} // namespace orario::ui
