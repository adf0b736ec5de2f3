// The kernel extension: creates the record AFFINE_KERNEL with its C functions.

#include "call.h"
#include "interrupt.h"
#include "objects.h"
#include "package.h"
#include "sockets.h"

// AFFINE_KERNEL.Call(caller, operation, arguments...)
static Obj call(Obj self, Obj arguments)
{
    (void)self;
    Int count = LEN_PLIST(arguments) - 2;
    if (count < 0 || !IS_STRING_REP(ELM_PLIST(arguments, 2)))
        ErrorQuit("usage: AFFINE_KERNEL.Call(<caller>, <operation>, <arguments>...)", 0, 0);
    const Operation * operation = find_operation(CONST_CSTR_STRING(ELM_PLIST(arguments, 2)));
    if (!operation)
        ErrorQuit("AFFINE_KERNEL.Call: no operation %g", (Int)ELM_PLIST(arguments, 2), 0);
    Int expected = 0;
    while (expected < MAX_ARGUMENTS && operation->arguments[expected].shape)
        expected++;
    if (count != expected)
        ErrorQuit("AFFINE_KERNEL.Call: %s takes %d arguments", (Int)operation->name, expected);
    return run_job(ELM_PLIST(arguments, 1), operation, arguments, 3);
}

// AFFINE_KERNEL.Afford(caller, lists, entries)
static Obj afford(Obj self, Obj caller, Obj lists, Obj entries)
{
    (void)self;
    afford_lists(caller, UInt_ObjInt(lists), UInt_ObjInt(entries));
    return 0;
}

// AFFINE_KERNEL.Limits(): the memory budget and thread count that a call gets.
static Obj limits(Obj self)
{
    (void)self;
    ak_context * context = context_with_options();
    size_t       memory = ak_context_memory_budget(context), threads = ak_context_threads(context);
    ak_context_free(context);

    Obj record = NEW_PREC(2);
    AssPRec(record, RNamName("memory"), ObjInt_UInt(memory));
    AssPRec(record, RNamName("threads"), ObjInt_UInt(threads));
    return record;
}

// GAP's own ObjFunc differs between versions; the cast suits them all.
#define FUNCTION(name, count, arguments, handler) \
    { name, "AffineKernel:" name, count, arguments, (ObjFunc)(void (*)(void))(handler) }

static const struct {
    const char * name;
    const char * cookie;    // by which a saved workspace finds the handler again
    Int          count;
    const char * arguments;
    ObjFunc      handler;
} functions[] = {
    FUNCTION("Call", -1, "arguments", call),
    FUNCTION("Afford", 3, "caller, lists, entries", afford),
    FUNCTION("Limits", 0, "", limits),
    FUNCTION("IsIntegerList", 2, "list, positive", is_integer_list),
    FUNCTION("AsStoredSet", 1, "list", as_stored_set),
    FUNCTION("Objects", 2, "type, components", new_objects),
    FUNCTION("ShallowCopies", 1, "list", shallow_copies),
    FUNCTION("CallCaught", 2, "func, arguments", call_caught),
    FUNCTION("Poll", 3, "sockets, sending, milliseconds", poll_sockets),
    FUNCTION("OpenFileLimit", 0, "", open_file_limit),
};

static Int init_kernel(StructInitInfo * module)
{
    (void)module;
    package_init_kernel();
    for (size_t i = 0; i < ARRAY_SIZE(functions); i++)
        InitHandlerFunc(functions[i].handler, functions[i].cookie);
    return 0;
}

static Int post_restore(StructInitInfo * module)
{
    (void)module;
    package_post_restore();
    return 0;
}

static Int init_library(StructInitInfo * module)
{
    (void)module;
    Obj package = package_init_library();
    for (size_t i = 0; i < ARRAY_SIZE(functions); i++) {
        Obj function = NewFunctionC(functions[i].name, functions[i].count, functions[i].arguments,
                                    functions[i].handler);
        AssPRec(package, RNamName(functions[i].name), function);
    }
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo * Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "AffineKernel",
        .initKernel = init_kernel,
        .initLibrary = init_library,
        .postRestore = post_restore,
    };
    return &module;
}
