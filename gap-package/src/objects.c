#include "objects.h"

#include <stdlib.h>

Obj is_integer_list(Obj self, Obj list, Obj positive)
{
    (void)self;
    if (!(IS_PLIST(list) || IS_RANGE(list)) || LEN_LIST(list) == 0)
        return False;
    // A range is decided by its ends.
    Int length = LEN_LIST(list), stride = IS_RANGE(list) && length > 1 ? length - 1 : 1;
    for (Int i = 1; i <= length; i += stride) {
        Obj entry = IS_PLIST(list) ? ELM_PLIST(list, i) : ELM_LIST(list, i);
        if (!entry || !(positive == True ? IS_POS_INT(entry) : IS_INT(entry)))
            return False;
    }
    return True;
}

Obj as_stored_set(Obj self, Obj list)
{
    (void)self;
    if (IS_PLIST(list) && LEN_PLIST(list) > 0)
        RetypeBag(list, T_PLIST_CYC_SSORT + IMMUTABLE);
    else
        MakeImmutable(list);
    return list;
}

Obj new_objects(Obj self, Obj type, Obj components)
{
    if (!IS_PREC(components) || LEN_PREC(components) == 0)
        ErrorQuit("AFFINE_KERNEL.Objects: <components> must be a record of lists", 0, 0);
    UInt width = LEN_PREC(components);
    Int  count = LEN_LIST(GET_ELM_PREC(components, 1));
    Obj  objects = NEW_PLIST(T_PLIST, count);
    for (Int i = 1; i <= count; i++) {
        Obj object = NEW_PREC(width);
        for (UInt j = 1; j <= width; j++) {
            Obj value = as_stored_set(self, ELM_LIST(GET_ELM_PREC(components, j), i));
            // GAP negates the names that it has sorted.
            AssPRec(object, labs(GET_RNAM_PREC(components, j)), value);
        }
        RetypeBag(object, T_COMOBJ);
        SET_TYPE_COMOBJ(object, type);
        CHANGED_BAG(object);
        PushPlist(objects, object);
        if (i % 4096 == 0)
            TakeInterrupt();
    }
    return objects;
}

Obj shallow_copies(Obj self, Obj list)
{
    (void)self;
    Int count = LEN_LIST(list);
    Obj copies = NEW_PLIST(T_PLIST, count);
    for (Int i = 1; i <= count; i++) {
        PushPlist(copies, SHALLOW_COPY_OBJ(ELM_LIST(list, i)));
        if (i % 4096 == 0)
            TakeInterrupt();
    }
    return copies;
}
