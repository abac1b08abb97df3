"""What is read off a sentence: tags, trees and constituents."""
