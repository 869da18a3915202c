#pragma once

#include "core/io/format.h"
#include "core/io/publishing/job.h"
#include "core/print/pagination.h"

#include <QPageLayout>

#include <functional>

class QPagedPaintDevice;

namespace orario::print {

/// Pages that are laid out once, and come out the same in the preview, in a PDF and on paper. It needs a
/// QGuiApplication, for the fonts. Several threads may paint it at once.
class Printout {
public:
    /// Throws SchoolError if there is nothing to print.
    Printout(const School& school, const publishing::Job& job);

    [[nodiscard]] int pageCount() const { return static_cast<int>(pages_.size()); }
    /// Without margins: the pages bring their own.
    [[nodiscard]] const QPageLayout& paper() const { return paper_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] const QStringList& omitted() const { return omitted_; }

    /// Scales the page, which counts from 0, to fit `target`.
    void paint(QPainter& painter, int page, const QRectF& target) const;
    /// Called before each page with the number of those done. False ends the printing.
    using GoOn = std::function<bool(int pagesDone)>;
    /// Those of the device's page ranges, or all. False if the device fails, or if `goOn` ends it.
    bool printOn(QPagedPaintDevice& device, const GoOn& goOn = {}) const;
    /// Throws SchoolError, also if `goOn` ends it.
    [[nodiscard]] Written pdf(const GoOn& goOn = {}) const;

private:
    struct Page {
        std::size_t table = 0;
        TablePart part;
    };

    /// "All teachers" gives no empty page to one without lessons, unless that would leave no page at all.
    void addWeeks(const publishing::Handout& handout, const Audience& whose);
    [[nodiscard]] QRectF tableArea() const;
    void paintWith(const TypeSetter& setter, QPainter& painter, int page, const QRectF& target) const;

    QPageLayout paper_;
    Ink ink_;
    QString school_;
    QString title_;
    QStringList omitted_;

    std::vector<publishing::Table> tables_;
    std::vector<Page> pages_;
};

} // namespace orario::print
