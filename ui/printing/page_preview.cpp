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

void PagePreview::display(const print::Printout* printout) {
    printout_ = printout;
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
    pictures_.clear();
    viewport()->update();
    const double pagesAbove = verticalScrollBar()->value() / static_cast<double>(pageSize_.height() + pageGap);
    const QSize gaps(2 * pageGap, 2 * pageGap);
    // Not the viewport's size, which depends on whether the pages need a scroll bar below them.
    const QSize space = (maximumViewportSize() - gaps) * zoom_ / 100;
    pageSize_ = printout_ == nullptr ? QSize(0, 0)
                                     : printout_->paper().fullRectPoints().size().scaled(space, Qt::KeepAspectRatio);
    const int pitch = pageSize_.height() + pageGap;
    const int pages = printout_ == nullptr ? 0 : printout_->pageCount();
    verticalScrollBar()->setRange(0, std::max(0, (pages * pitch) + pageGap - viewport()->height()));
    verticalScrollBar()->setPageStep(std::min(pitch, viewport()->height()));
    verticalScrollBar()->setValue(qRound(pagesAbove * pitch));
    horizontalScrollBar()->setRange(0, std::max(0, pageSize_.width() + gaps.width() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

QPixmap PagePreview::pictureOf(int page) {
    if (!pictures_.contains(page)) {
        auto picture = std::make_unique<QPixmap>(pageSize_ * devicePixelRatio());
        picture->setDevicePixelRatio(devicePixelRatio());
        picture->fill(Qt::white);
        QPainter painter(picture.get());
        printout_->paint(painter, page, QRect({}, pageSize_));
        painter.end();
        pictures_.insert(page, picture.release());
    }
    return *pictures_[page];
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
         ++page)
        painter.drawPixmap(left, pageGap + (page * pitch) - scrolled, pictureOf(page));
}

} // namespace orario::ui
