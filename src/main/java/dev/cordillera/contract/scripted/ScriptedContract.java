package dev.cordillera.contract.scripted;

import dev.cordillera.contract.MultiAssetContract;

/** A contract whose payments are written as a script. */
public sealed interface ScriptedContract extends MultiAssetContract permits Scripted {}
