#include "ui/timetable/grid_legend.h"

#include "ui/timetable/grid_marks.h"

#include <QPainter>
#include <QStyle>

#include <set>

namespace orario::ui {

GridLegend::GridLegend(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Legend"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize GridLegend::sizeHint() const {
    return {0, fontMetrics().height() + 4};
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
    update();
}

void GridLegend::paintEvent(QPaintEvent* /*event*/) {
    constexpr int spacing = 5;
    const int sampleWidth = height() * 5 / 4;
    int needed = 1;
    int room = width();
    for (const Entry& entry : entries_) {
        needed += fontMetrics().horizontalAdvance(entry.meaning);
        room -= sampleWidth + (spacing * 2);
    }
    // Where the words do not fit, as in a longer language, they first get smaller and then shorter.
    const double share = std::clamp(static_cast<double>(room) / needed, 0.0, 1.0);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * std::max(share, 0.8));
    QPainter painter(this);
    painter.setFont(small);
    int left = spacing;
    for (const Entry& entry : entries_) {
        const QRect sample(left, 0, sampleWidth, height());
        const QRect words(sample.right() + (spacing / 2) + 1, 0,
                          qRound(fontMetrics().horizontalAdvance(entry.meaning) * share) + spacing, height());
        entry.draw(painter, QStyle::visualRect(layoutDirection(), rect(), sample), palette());
        painter.setPen(palette().windowText().color());
        drawFitted(painter, QStyle::visualRect(layoutDirection(), rect(), words), entry.meaning, Qt::AlignLeading);
        left = words.right() + (spacing / 2) + 1;
    }
}

} // namespace orario::ui
