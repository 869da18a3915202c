#pragma once

#include <QScrollArea>

class QLabel;

namespace orario::ui {

class Document;
class SheetPanel;
class WeekPainter;

/// The week of the sheet's selected rows, on which to paint when they cannot, would rather not, or prefer to have
/// lessons.
class PreferencePanel : public QScrollArea {
    Q_OBJECT

public:
    PreferencePanel(const Document& document, SheetPanel& sheet);

private:
    void refresh();

    const Document* document_;
    SheetPanel* sheet_;
    QLabel* title_;
    WeekPainter* week_;
};

} // namespace orario::ui
