#pragma once

#include "ui/timetable/grid_content.h"

#include <QWidget>

#include <functional>

namespace orario::ui {

/// Explains the marks that the grid has at the moment.
class GridLegend : public QWidget {
    Q_OBJECT

public:
    explicit GridLegend(QWidget* parent = nullptr);

    void explain(const GridContent& content);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Entry {
        QString meaning;
        std::function<void(QPainter&, const QRect&, const QPalette&)> draw;
    };

    void addBlock(const QString& meaning, const GridBlock& sample);
    [[nodiscard]] QFont smallFont() const;
    /// A place for each entry, in as many lines as they need.
    [[nodiscard]] std::vector<QRect> arrange(const QFontMetrics& metrics, int lineHeight) const;

    std::vector<Entry> entries_;
};

} // namespace orario::ui
