// The kernel extension: creates the record AFFINE_KERNEL with its C functions.
//
// The options live in that record, so a saved workspace keeps them.

#include "job.h"

static Obj  Package;
static UInt MemoryName, ThreadsName;

Obj package_component(const char * name)
{
    return ElmPRec(Package, RNamName(name));
}

static size_t option(UInt name)
{
    Obj value = ElmPRec(Package, name);
    return IS_POS_INTOBJ(value) ? INT_INTOBJ(value) : 0;
}

size_t memory_option(void)
{
    return option(MemoryName);
}

size_t threads_option(void)
{
    return option(ThreadsName);
}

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

// AFFINE_KERNEL.Afford(caller, lists, entries): refuses the call unless its GAP code
// can make that many lists, with that many entries in all.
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
    size_t       memory = memory_option(), threads = threads_option();
    ak_context * context = ak_context_new();
    ak_context_set_memory_budget(context, memory);
    ak_context_set_threads(context, threads);
    memory = ak_context_memory_budget(context);
    threads = ak_context_threads(context);
    ak_context_free(context);

    Obj record = NEW_PREC(2);
    AssPRec(record, MemoryName, ObjInt_UInt(memory));
    AssPRec(record, ThreadsName, ObjInt_UInt(threads));
    return record;
}

// GAP's own ObjFunc differs between versions; this cast suits them all.
#define HANDLER(function) ((ObjFunc)(void (*)(void))(function))

static Int init_kernel(StructInitInfo * module)
{
    (void)module;
    InitGlobalBag(&Package, "AffineKernel:Package");
    InitHandlerFunc(HANDLER(call), "AffineKernel:Call");
    InitHandlerFunc(HANDLER(afford), "AffineKernel:Afford");
    InitHandlerFunc(HANDLER(limits), "AffineKernel:Limits");
    warm_up();
    return 0;
}

static Int post_restore(StructInitInfo * module)
{
    (void)module;
    MemoryName = RNamName("memory");
    ThreadsName = RNamName("threads");
    return 0;
}

static Int init_library(StructInitInfo * module)
{
    post_restore(module);
    Package = NEW_PREC(0);
    AssPRec(Package, MemoryName, Fail);
    AssPRec(Package, ThreadsName, Fail);
    AssPRec(Package, RNamName("Call"), NewFunctionC("Call", -1, "arguments", HANDLER(call)));
    AssPRec(Package, RNamName("Afford"),
            NewFunctionC("Afford", 3, "caller, lists, entries", HANDLER(afford)));
    AssPRec(Package, RNamName("Limits"), NewFunctionC("Limits", 0, "", HANDLER(limits)));
    AssReadOnlyGVar(GVarName("AFFINE_KERNEL"), Package);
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
