#pragma once

#include "core/editing/preferences.h"

#include <QWidget>

namespace orario::ui {

/// One week, days across and periods down, on which times are marked with the mouse or the keyboard.
class WeekPainter : public QWidget {
    Q_OBJECT

public:
    explicit WeekPainter(QWidget* parent = nullptr);

    /// `shaded` times are shown as breaks, and can still be marked.
    void display(const Week& week, const Preferences& marks, const std::vector<Slot>& shaded);
    /// For a plain set of times, all with the mark of the brush.
    void display(const Week& week, const std::vector<Slot>& marked, const std::vector<Slot>& shaded);
    /// With `keysChoose`, the keys 1, 2 and 3 paint the three preferences whatever the brush is.
    void setBrush(Preference brush, bool keysChoose = false);
    /// -1 for a header.
    [[nodiscard]] QRect cellRect(int day, int period) const;

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override;

    static QString symbolOf(Preference preference);

Q_SIGNALS:
    /// The marks change only when display() is called again.
    void painted(const std::vector<orario::Slot>& times, orario::Preference preference);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The cell's rectangle before it is mirrored for a right-to-left language.
    [[nodiscard]] QRect unmirroredRect(int day, int period) const;
    /// Points are (day, period).
    [[nodiscard]] QPoint cellAt(QPoint position) const;
    [[nodiscard]] QRect selection() const;
    [[nodiscard]] Slot slotAt(int day, int period) const;
    [[nodiscard]] Preference markAt(Slot slot) const;
    [[nodiscard]] std::vector<Slot> selectedTimes() const;
    /// The mark that a stroke would paint: the brush, or None to erase if all selected times have that mark already.
    [[nodiscard]] Preference stroke() const;
    void select(QPoint anchor, QPoint cursor);
    void paintCell(QPainter& painter, int day, int period, Preference mark) const;

    Week week_;
    Preferences marks_;
    std::vector<Slot> shaded_;
    Preference brush_ = Preference::Cannot;
    bool keysChoose_ = false;
    int headerWidth_ = 0;
    QPoint anchor_;
    QPoint cursor_;
    bool dragging_ = false;
};

/// The set of times after a stroke of a WeekPainter.
std::vector<Slot> afterStroke(std::vector<Slot> marked, const std::vector<Slot>& times, Preference preference);

} // namespace orario::ui
