using System.CommandLine;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Oriel.Server;
using Oriel.Server.Auth;
using Oriel.Server.Backups;
using Oriel.Server.Hosting;
using Oriel.Server.Rest;
using Oriel.Server.Store;

namespace Oriel.Cli;

/// <summary>A command that takes one argument, works on the store without serving, and prints what it did.</summary>
internal abstract class StoreCommand(string name, string description, string argument, string argumentDescription) : ICommand
{
    public Command Build()
    {
        var (value, data) = (new Argument<string>(argument) { Description = argumentDescription }, ServeCommand.DataOption());
        var command = new Command(name, description) { value, data };
        command.SetAction(async (parsed, ct) =>
        {
            try
            {
                await using var app = OrielApp.CreateBuilder(parsed.GetValue(data), urls: null).Build();
                Console.WriteLine(
                    await RunAsync(parsed.GetRequiredValue(value), app.Services.GetRequiredService<OrielOptions>(), app.Services, ct));
                return 0;
            }
            catch (Exception error)
                when (error is StartupException or IOException or InvalidDataException or UnauthorizedAccessException or DbException or DbUpdateException)
            {
                await Console.Error.WriteLineAsync((error is DbUpdateException ? error.GetBaseException() : error).Message);
                return 1;
            }
        });
        return command;
    }

    protected abstract Task<string> RunAsync(string value, OrielOptions options, IServiceProvider services, CancellationToken ct);
}

internal sealed class BackupCommand()
    : StoreCommand("backup", "Write the store and the uploads to a file. The server may be running.", "FILE", "The ZIP to write")
{
    protected override async Task<string> RunAsync(string value, OrielOptions options, IServiceProvider services, CancellationToken ct)
    {
        await Backup.WriteAsync(options, value, ct);
        return string.IsNullOrEmpty(options.SecretKey)
            ? $"Wrote {value}. It holds the secret key, and so the databases' passwords: keep it safe."
            : $"Wrote {value}. Restoring it needs the same Oriel__SecretKey.";
    }
}

internal sealed class RestoreCommand()
    : StoreCommand("restore", "Fill an empty data folder and store from a backup.", "FILE", "A ZIP from oriel backup")
{
    protected override async Task<string> RunAsync(string value, OrielOptions options, IServiceProvider services, CancellationToken ct)
    {
        await Backup.RestoreAsync(options, value, ct);
        return $"Restored {value}. Start the server with: oriel serve --data {options.DataFolder}";
    }
}

internal sealed class MoveStoreCommand()
    : StoreCommand(
        "move-store",
        "Copy the data folder's SQLite store to PostgreSQL.",
        "URI",
        "An empty database: postgresql://user:password@host/name")
{
    protected override async Task<string> RunAsync(string value, OrielOptions options, IServiceProvider services, CancellationToken ct)
    {
        OrielOptions At(string? store) => new() { DataFolder = options.DataFolder, SecretKey = options.SecretKey, Store = store };

        Backup.RequireStore(At(null));
        await StoreCopy.RunAsync(At(null), At(Field.NullIfBlank(value) ?? throw new StartupException("The URI is empty.")), ct);
        return $"Copied the store. Set Oriel__Store to that URI and start the server. {options.PathOf(OrielStore.FileName)} is left as it was.";
    }
}

internal sealed class ResetPasswordCommand()
    : StoreCommand("reset-password", "Give a user a new random password, and activate them.", "USER", "The user's name")
{
    protected override async Task<string> RunAsync(string value, OrielOptions options, IServiceProvider services, CancellationToken ct)
    {
        Backup.RequireStore(options);
        var store = services.GetRequiredService<OrielStore>();
        await store.OpenAsync(ct);
        await using var db = store.Connect();
        var user = await db.EditAsync<UserEntity>(
            store.Catalog.FindUser(value)?.Id ?? throw new StartupException($"There is no user named '{value}'."));
        var password = Passwords.Random();
        Passwords.Set(user, password);
        user.Active = true;
        await db.SaveChangesAsync(ct);
        return $"The password of '{user.Username}' is now {password}";
    }
}
