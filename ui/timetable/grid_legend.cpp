#include "ui/timetable/grid_legend.h"

#include "ui/timetable/grid_marks.h"

#include <QPainter>
#include <QStyle>

#include <set>

namespace orario::ui {
namespace {

constexpr int legendSpacing = 6;

} // namespace

GridLegend::GridLegend(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Legend"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize GridLegend::sizeHint() const {
    return {0, (QFontMetrics(smallFont()).height() * 2) + 2};
}

void GridLegend::addBlock(const QString& meaning, const GridBlock& sample) {
    entries_.push_back({meaning, [sample](QPainter& painter, const QRect& cell, const QPalette& palette) {
                            drawBlock(painter, cell, sample, palette);
                        }});
}

void GridLegend::explain(const GridContent& content) {
    const auto hasAny = [](const engine::WeekMask& week) {
        return std::ranges::any_of(week, [](engine::PeriodMask day) { return day != 0; });
    };
    std::set<CourseKind> kinds;
    bool pinned = false;
    bool faulty = false;
    bool roomLocked = false;
    bool coTaught = false;
    for (const GridRow& row : content.rows) {
        for (const GridBlock& block : row.blocks) {
            kinds.insert(block.kind);
            pinned = pinned || block.pinned;
            roomLocked = roomLocked || block.roomLocked;
            coTaught = coTaught || block.coTaught;
            faulty = faulty || block.breaksAMust;
        }
    }
    kinds.erase(CourseKind::Teaching);

    entries_.clear();
    if (faulty)
        addBlock(tr("Breaks a must"), {.colourId = 1, .breaksAMust = true});
    for (const CourseKind kind : kinds)
        addBlock(kindName(kind), {.label = dutyLetter(kind), .kind = kind});
    if (pinned)
        addBlock(tr("Fixed or locked"), {.colourId = 1, .pinned = true});
    if (roomLocked)
        addBlock(tr("Room locked"), {.colourId = 1, .roomLocked = true});
    if (coTaught)
        addBlock(tr("Co-taught"), {.colourId = 1, .coTaught = true});
    if (std::ranges::any_of(content.rows, hasAny, &GridRow::unavailable))
        entries_.push_back({tr("Not available"), drawUnavailable});
    if (hasAny(content.breaks))
        entries_.push_back({tr("Break"), drawBreak});
    QStringList meanings;
    for (const Entry& entry : entries_)
        meanings.append(entry.meaning);
    setToolTip(meanings.join('\n'));
    setAccessibleDescription(toolTip());
    update();
}

QFont GridLegend::smallFont() const {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    return small;
}

std::vector<QRect> GridLegend::arrange(const QFontMetrics& metrics, int lineHeight) const {
    std::vector<QRect> places;
    QPoint next(legendSpacing, 0);
    for (const Entry& entry : entries_) {
        const int needed = lineHeight + legendSpacing + metrics.horizontalAdvance(entry.meaning) + legendSpacing;
        if (next.x() + needed > width() && !places.empty())
            next = {legendSpacing, next.y() + lineHeight};
        places.emplace_back(next, QSize(needed, lineHeight));
        next.rx() += needed;
    }
    return places;
}

void GridLegend::paintEvent(QPaintEvent* /*event*/) {
    if (entries_.empty())
        return;
    QPainter painter(this);
    std::vector<QRect> places = arrange(fontMetrics(), fontMetrics().height() + 4);
    // What does not fit in one line takes two of smaller type, and the same height, so that the grid stays put.
    if (places.back().top() > 0) {
        painter.setFont(smallFont());
        places = arrange(painter.fontMetrics(), height() / 2);
    }
    const int top = std::max(0, (height() - places.back().bottom() - 1) / 2);
    for (std::size_t position = 0; position < places.size(); ++position) {
        const QRect place = places[position].translated(0, top);
        const QRect sample(place.topLeft(), QSize(place.height() + (legendSpacing / 2), place.height()));
        const QRect words = place.adjusted(place.height() + legendSpacing, 0, 0, 0);
        entries_[position].draw(painter, QStyle::visualRect(layoutDirection(), rect(), sample), palette());
        painter.setPen(palette().windowText().color());
        drawFitted(painter, QStyle::visualRect(layoutDirection(), rect(), words), entries_[position].meaning,
                   Qt::AlignLeading);
    }
}

} // namespace orario::ui
