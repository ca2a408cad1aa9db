namespace Biomass.Storage;

/// <summary>The store cannot be used as it is. The message is for whoever runs the server.</summary>
public sealed class StoreException(string message, Exception? cause = null) : IOException(message, cause);

/// <summary>A write broke a primary or unique key, and nothing of it was kept.</summary>
public sealed class DuplicateKeyException(Exception cause) : Exception("A row with this key exists.", cause);
