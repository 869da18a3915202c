#pragma once

#include "core/advice/move_advisor.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;

namespace orario::ui {

class Document;
class HandEditor;

/// The selected lessons: their locks and, for a single one, its room, its teacher and its best other places.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(const Document& document, HandEditor& hand);

    void refresh();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showLock(QCheckBox& box, bool Placement::* lock);
    void showRooms(LessonId lesson);
    void showTeachers(LessonId lesson);
    void showPlaces(LessonId lesson);

    const Document* document_;
    HandEditor* hand_;
    QLabel* title_;
    QCheckBox* timeLock_;
    QCheckBox* roomLock_;
    /// The fields for a single lesson.
    QWidget* single_;
    QFormLayout* form_;
    QComboBox* room_;
    QComboBox* teacher_;
    QLabel* placesTitle_;
    QListWidget* places_;
    std::vector<MoveHint> ranked_;
};

} // namespace orario::ui
